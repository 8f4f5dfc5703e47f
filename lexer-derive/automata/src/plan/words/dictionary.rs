//! Lists the words for which the classifier is wrong.

use super::endings::Ending;
use super::graph::Graph;
use super::perfect_hash::KEY_SIZE;
use crate::construct::dfa::StateId;
use crate::plan::byte_set::CASE_BIT;

/// A dictionary may have this many words for each state, and some more.
const WORDS_PER_STATE: usize = 8;
const SPARE_WORDS: usize = 2048;
/// Listing up to this many extra spellings is cheaper than folding the case of every word at run time.
const SPARE_SPELLINGS: usize = 512;

#[derive(Clone, Copy)]
pub struct Word {
    /// Its bytes, little-endian. A word that fills the key stands for all that begin with it.
    pub key: u128,
    /// Whether it stands for this spelling alone. If not, the key is folded.
    pub is_exact: bool,
    pub ending: u32,
}

pub struct Dictionary {
    /// The bits to set in every byte of a word, to fold its case.
    pub fold: u8,
    pub words: Vec<Word>,
}

/// The spellings of a folded word that lead to one state.
#[derive(Clone, Copy)]
struct Spellings {
    state: StateId,
    /// The spelling, if there is only one.
    only: Option<u128>,
}

impl Dictionary {
    pub fn new(graph: &Graph<'_>) -> Option<Self> {
        let exceptions =
            || graph.states.iter().map(|&it| &graph.vertices[it as usize]).filter(|it| it.is_exception);
        let spellings = exceptions().fold(0_usize, |sum, vertex| sum.saturating_add(vertex.spellings));
        if spellings <= exceptions().count() + SPARE_SPELLINGS {
            return Self::list(graph, 0);
        }
        // The many spellings may come from a class such as `[0-9]`, and not from case. Then folding does
        // not help.
        let folded = Self::list(graph, CASE_BIT);
        let is_mostly_exact = |it: &Self| 2 * it.words.len() > spellings;
        match folded {
            Some(folded) if !is_mostly_exact(&folded) => Some(folded),
            _ => Self::list(graph, 0).or(folded),
        }
    }

    /// Walks the folded words that lead towards an exception.
    fn list(graph: &Graph<'_>, fold: u8) -> Option<Self> {
        let (mut words, mut bytes) = (Vec::new(), Vec::new());
        let mut pending = vec![(0_u128, 0, vec![Spellings { state: graph.start, only: Some(0) }])];
        for _ in 0..KEY_SIZE * (WORDS_PER_STATE * graph.states.len() + SPARE_WORDS) {
            let Some((key, length, spellings)) = pending.pop() else {
                let is_small = words.len() <= WORDS_PER_STATE * graph.states.len() + SPARE_WORDS;
                return is_small.then_some(Dictionary { fold, words });
            };
            if length == KEY_SIZE {
                words.push(Word { key, is_exact: false, ending: Ending::HandOver.code() });
                continue;
            }
            if length > 0 {
                words.extend(word(graph, key, &spellings));
            }
            bytes.clear();
            bytes_towards_exceptions(graph, length == 0, &spellings, &mut |byte| {
                bytes.extend((!bytes.contains(&(byte | fold))).then_some(byte | fold));
            });
            for &folded in &bytes {
                let longer = lengthen(graph, &spellings, length, [folded, folded & !fold]);
                pending.push((key | u128::from(folded) << (8 * length), length + 1, longer));
            }
        }
        None
    }
}

fn bytes_towards_exceptions(
    graph: &Graph<'_>,
    is_first: bool,
    spellings: &[Spellings],
    add: &mut dyn FnMut(u8),
) {
    let leads_on = |state: StateId| graph.vertices.get(state as usize).is_some_and(|it| it.has_exceptions);
    if is_first {
        let leads_on = |byte: usize| graph.first[byte] && leads_on(graph.bytewise.next(graph.start, byte));
        return (0..=u8::MAX).filter(|&byte| leads_on(byte.into())).for_each(add);
    }
    for spelling in spellings.iter().filter(|it| leads_on(it.state)) {
        for &(class, _) in graph.vertices[spelling.state as usize].branches.iter().filter(|it| leads_on(it.1))
        {
            graph.letters_of[class].iter().for_each(|&byte| add(byte));
        }
    }
}

/// The spellings after one more byte, in either of its cases.
fn lengthen(graph: &Graph<'_>, spellings: &[Spellings], length: usize, cases: [u8; 2]) -> Vec<Spellings> {
    let (mut longer, members) =
        (Vec::<Spellings>::new(), if length == 0 { graph.first } else { graph.letters });
    for &byte in cases[usize::from(cases[0] == cases[1])..].iter().filter(|&&byte| members[usize::from(byte)])
    {
        for spelling in spellings {
            let state = match graph.vertices.get(spelling.state as usize) {
                Some(_) => graph.bytewise.next(spelling.state, byte.into()),
                None => spelling.state,
            };
            match longer.iter_mut().find(|known| known.state == state) {
                Some(known) => known.only = None,
                None => longer.push(Spellings {
                    state,
                    only: spelling.only.map(|it| it | u128::from(byte) << (8 * length)),
                }),
            }
        }
    }
    longer
}

/// The entry for a folded word, if some spelling of it needs one.
fn word(graph: &Graph<'_>, key: u128, spellings: &[Spellings]) -> Option<Word> {
    let vertex = |spelling: &Spellings| graph.vertices.get(spelling.state as usize);
    let mut exceptions = spellings.iter().filter(|it| vertex(it).is_some_and(|it| it.is_exception));
    let first = exceptions.next()?;
    let ending = vertex(first)?.ending;
    Some(match first.only {
        _ if spellings.iter().all(|it| vertex(it).is_some_and(|it| it.ending == ending)) => {
            Word { key, is_exact: false, ending }
        }
        Some(key) if exceptions.next().is_none() => Word { key, is_exact: true, ending },
        _ => Word { key, is_exact: false, ending: Ending::HandOver.code() },
    })
}
