//! What is known of the conditions that `#[cfg]` and `cfg_attr` test. Nothing else is assumed.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};

use crate::source::tokens::{is_punct, items_of};

/// The features and other `cfg` options of a build. By default none is known, to be set or not to be.
#[derive(Clone, Debug, Default)]
pub struct Configuration {
    /// For each known name, the values that it has. A bare name has the value `None`.
    known: BTreeMap<String, BTreeSet<Option<String>>>,
    /// Cargo tells a build script the features in capitals, and with `_` for `-`.
    folds_features: bool,
}

/// Why a condition has no value.
pub(crate) enum Undecided {
    /// It depends on this name, which has a value if it is written with one.
    Unknown {
        name: String,
        value: Option<String>,
    },
    Malformed,
}

impl Configuration {
    /// The configuration of the package whose build script is running, from the variables that Cargo sets.
    pub fn of_build_script() -> Self {
        let mut configuration = Configuration { folds_features: true, ..Configuration::default() };
        for name in ["feature", "unix", "windows"] {
            configuration.known.entry(name.into()).or_default();
        }
        for (variable, value) in std::env::vars_os() {
            let (Some(variable), Some(value)) = (variable.to_str(), value.to_str()) else { continue };
            if let Some(feature) = variable.strip_prefix("CARGO_FEATURE_") {
                configuration.add_features([feature]);
            } else if let Some(name) = variable.strip_prefix("CARGO_CFG_").filter(|&name| name != "FEATURE") {
                let values = value.split(',').map(|it| Some(it.to_owned()));
                let bare = value.is_empty().then_some(None);
                configuration.known.insert(name.to_lowercase(), values.chain(bare).collect());
            }
        }
        configuration
    }

    /// Turns these features on. From now on, a feature that was never named is off.
    pub fn add_features<'f>(&mut self, features: impl IntoIterator<Item = &'f str>) {
        let features: Vec<_> = features.into_iter().map(|feature| Some(self.spelling(feature))).collect();
        self.known.entry("feature".into()).or_default().extend(features);
    }

    /// Takes `name`, `name="value"` or `not(name)`. From now on, a value that was never given for that name is off.
    pub fn add_cfg(&mut self, option: &str) -> Result<(), String> {
        let tokens: Vec<TokenTree> = option.parse::<TokenStream>().into_iter().flatten().collect();
        let setting = match &tokens[..] {
            [TokenTree::Ident(not), TokenTree::Group(inside)] if not == "not" => {
                let inside = name_and_value(&inside.stream().into_iter().collect::<Vec<_>>());
                inside.map(|(name, _)| (name, None))
            }
            // A shell takes the quotes away.
            [TokenTree::Ident(name), equals, _, ..] if is_punct(equals, '=') && !option.contains('"') => {
                let value = option.split_once('=').map(|(_, value)| value.trim().to_owned());
                Some((name.to_string(), Some(value)))
            }
            tokens => name_and_value(tokens).map(|(name, value)| (name, Some(value))),
        };
        let (name, value) = setting.ok_or("expected `name`, `name=\"value\"` or `not(name)`")?;
        let value =
            value.map(|value| value.map(|it| if name == "feature" { self.spelling(&it) } else { it }));
        self.known.entry(name).or_default().extend(value);
        Ok(())
    }

    fn spelling(&self, feature: &str) -> String {
        match self.folds_features {
            true => feature.to_uppercase().replace('-', "_"),
            false => feature.into(),
        }
    }

    /// The value of a condition. An unknown part does no harm where the others decide.
    pub(crate) fn holds(&self, condition: &[TokenTree]) -> Result<bool, Undecided> {
        if let [TokenTree::Ident(operator), TokenTree::Group(operands)] = condition {
            let operands = items_of(operands);
            let deciding = match (operator.to_string().as_str(), &operands[..]) {
                ("not", [operand]) => return self.holds(operand).map(|holds| !holds),
                ("all", _) => false,
                ("any", _) => true,
                _ => return Err(Undecided::Malformed),
            };
            let values: Vec<_> = operands.iter().map(|operand| self.holds(operand)).collect();
            if values.iter().any(|value| value.as_ref().is_ok_and(|&value| value == deciding)) {
                return Ok(deciding);
            }
            return values.into_iter().find(Result::is_err).unwrap_or(Ok(!deciding));
        }
        let (name, value) = name_and_value(condition).ok_or(Undecided::Malformed)?;
        match (name.parse(), self.known.get(&name)) {
            (Ok(constant), _) => Ok(constant),
            (_, Some(values)) if name == "feature" => {
                Ok(values.contains(&value.map(|it| self.spelling(&it))))
            }
            (_, Some(values)) => Ok(values.contains(&value)),
            (_, None) => Err(Undecided::Unknown { name, value }),
        }
    }
}

fn name_and_value(tokens: &[TokenTree]) -> Option<(String, Option<String>)> {
    match tokens {
        [TokenTree::Ident(name)] => Some((name.to_string(), None)),
        [TokenTree::Ident(name), equals, value] if is_punct(equals, '=') => {
            Some((name.to_string(), Some(syn::parse2::<syn::LitStr>(value.clone().into()).ok()?.value())))
        }
        _ => None,
    }
}

impl Undecided {
    /// A title and a line of help.
    pub fn words(&self) -> [String; 2] {
        let Undecided::Unknown { name, value } = self else {
            return ["this condition is malformed".into(), "help: for example, `feature = \"name\"`".into()];
        };
        let (what, on, off) = match value {
            Some(value) if name == "feature" => {
                (format!("the feature `{value}`"), format!("--features {value}"), "--features ''".into())
            }
            Some(value) => {
                let option = format!("{name}={value:?}");
                (format!("`{option}`"), format!("--cfg '{option}'"), format!("--cfg 'not({name})'"))
            }
            None => (format!("`{name}`"), format!("--cfg {name}"), format!("--cfg 'not({name})'")),
        };
        [
            format!("the lexer depends on {what}, and only the compiler knows whether that is on"),
            format!("help: say that it is on with `{on}`, or that it is off with `{off}`"),
        ]
    }
}
