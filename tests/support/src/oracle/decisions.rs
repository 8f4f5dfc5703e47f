//! What has decided tokens so far, so that a test can show that it does try each option.

use std::collections::BTreeMap;

use super::Oracle;

macro_rules! decisions {
    ($($name:ident: $meaning:literal,)*) => {
        /// A way in which an option decides a token.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Decision {
            $(#[doc = $meaning] $name,)*
        }

        impl Decision {
            /// Every one.
            pub const ALL: &[Decision] = &[$(Decision::$name),*];
        }
    };
}

decisions! {
    InheritedRuleWins: "A rule of an inherited mode wins.",
    NearerModeWins: "A rule beats an inherited one of a higher rank.",
    SeveralSteps: "A second step of `then` runs.",
    StepsUndone: "A later step fails, so none counts.",
    LastTokenAdmits: "A rule that tests the last token wins.",
    AfterBars: "A rule would win but for `after`.",
    NotAfterBars: "A rule would win but for a variant in `not_after`.",
    SetBars: "A rule would win but for a set in `not_after`.",
    TriviaPassedOver: "The last token stays the last, although trivia follows.",
    EmptyMatch: "An empty match wins before the end.",
    EmptyAtTheEnd: "An empty match wins at the end.",
    NothingToPop: "An empty `pop` would win, were this not the last mode.",
    EmptiesStopped: "An empty match would win, had the one before changed anything.",
    Indent: "A level opens.",
    Dedent: "A level closes before a token.",
    NoSuchLevel: "A column matches no open level.",
    AmbiguousTabs: "The order of two columns depends on the tab's width.",
    TooManyLevels: "A level would be past `max_depth`.",
    BlankDropped: "The end of a blank line is dropped.",
    BlankNamed: "The end of a blank line becomes the variant for that.",
    AsideFails: "A skip or trivia gives an error before the line's first token.",
    LineEndFails: "A match of `Newline` gives an error, and a line begins all the same.",
    LastLineEnded: "An empty `Newline` ends the input.",
    LookAheadFails: "`(?=..)` or `(?!..)` rules out a match.",
    LookBehindFails: "`(?<=..)` or `(?<!..)` rules out a match.",
    Excepted: "`except` rules out a match.",
    LazyGoesOn: "A lazy rule passes an end that is ruled out, and stops at a later one.",
    EarlierRuleWins: "With `matching = first`, a rule beats a longer match of a later one.",
    EarlierChoiceWins: "With `matching = first`, a rule stops short of its own longest match.",
    FoldedByTheEnum: "A rule wins with a text that it matches only by the enum's `ignore(..)`.",
    ClosingLine: "`until_line` finds its line.",
    Escaped: "An escape hides the start of a closer or an opener.",
    Taken: "`take` finds its bytes.",
    CutInsideACharacter: "The bytes of `take` end inside a character.",
    Suffix: "A suffix joins a token.",
    Body: "A field gets a body that is not empty.",
    Unclosed: "The rest of the input becomes the variant of `unclosed`.",
}

impl Oracle {
    pub(super) fn note(&self, decision: Decision) {
        self.decisions.borrow_mut().insert(decision);
    }

    pub(super) fn has_noted(&self, decision: Decision) -> bool {
        self.decisions.borrow().contains(&decision)
    }

    pub(super) fn note_if(&self, holds: bool, decision: Decision) {
        if holds {
            self.note(decision);
        }
    }
}

/// In how many lexers each decision was made.
#[derive(Debug, Default)]
pub struct Tally {
    lexers: usize,
    counts: BTreeMap<Decision, usize>,
}

impl Tally {
    /// Counts what the oracle has decided on all the texts that it has seen.
    pub fn add(&mut self, oracle: &Oracle) {
        self.lexers += 1;
        for &decision in oracle.decisions.borrow().iter() {
            *self.counts.entry(decision).or_default() += 1;
        }
    }

    /// Asserts that each decision was made in at least `percent` of the lexers. A run of a few seeds,
    /// which repeats a failure, is too short to tell.
    pub fn assert_each(&self, decisions: &[Decision], percent: usize) {
        println!("{self:?}");
        let is_rare = |it: &&Decision| 100 * self.counts.get(it).unwrap_or(&0) < percent * self.lexers;
        let rare: Vec<_> = decisions.iter().filter(is_rare).collect();
        assert!(self.lexers < 30 || rare.is_empty(), "{rare:?} are too rare in {self:?}");
    }
}
