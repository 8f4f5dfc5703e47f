//! The package that owns the tests and the examples.
