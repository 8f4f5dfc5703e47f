//! `#[lexer(bulk)]` never changes a token, does most of the work where it pays, and little where it does not.

use lexer_harness::{check_lanes, whole, with_engine, Whole};
use lexer_runtime::internal::bulk::paths;
use lexer_runtime::private;
use lexer_runtime::tokens::{Batch, Batcher, Tokenizable};
use lexer_runtime::{Lexer, Tokens};
use lexer_test_support::{for_each_seed, Rng};

#[derive(Lexer)]
#[lexer(kind = Kind, bulk, extras = Vec<usize>, skip r"[ \n\u{2003}]+", skip("//.*", lexer_runtime::skip))]
#[allow(dead_code)]
pub enum Token<'s> {
    #[token("if")]
    If,
    #[regex(r"\p{L}+")]
    Word(&'s str),
    #[regex("[a-z]+", followed_by = r" *\(", priority = 9)]
    Call,
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex(r#""[^"]*""#)]
    Text,
    #[token("/*", nested = "*/")]
    Comment,
    #[regex(r"(?m)^#")]
    Directive,
    #[regex(r"\b-", priority = 3)]
    Hyphen,
    #[regex(r"[-.(;/«»]|\.\.\.")]
    Mark,
    #[token("@", |lex| lex.extras.push(lex.span().start))]
    Counted,
    #[token("<<", |lex| lex.truncate(1))]
    Shortened,
}

const PIECES: &[&str] = &[
    "if", "i", "ab", " ", " ", "\n", "\u{2003}", "é", "Ж", "क", "ि", "语", "。", "𝒳", "😀", "«", "×", "7",
    "256", "\"", "/*", "*/", "//", "#", "-", ".", "..", "(", ";", "@", "<<", "?",
];

#[derive(Lexer)]
#[lexer(kind = NestedKind, bulk, max_depth = 4, modes(Code, Bracket: Code, Field: Bracket, Quoted))]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent), skip " +", skip("\n", mode = Bracket))]
enum Nested {
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
    #[regex("[a-z]+")]
    #[regex("[^'{]+", mode = Quoted)]
    Word,
    #[token("of", mode = Field)]
    Of,
    #[regex("#[a-z]*")]
    #[lexer(trivia)]
    Comment,
    #[regex("/[a-z]+/", not_after = Word | Close)]
    Regex,
    #[token("/")]
    Slash,
    #[token("(", then = push(Bracket))]
    #[token("[", then = [push(Bracket), push(Bracket)])]
    #[token("{", mode = Code | Quoted, then = push(Field))]
    #[token("'", then = push(Quoted))]
    Open,
    #[token(")", then = pop)]
    #[token("'", mode = Quoted, then = pop)]
    #[token("!", then = switch(Field))]
    Close,
    #[regex(r"\z", mode = Quoted, then = pop)]
    Unclosed,
}

const NESTED: &[&str] =
    &["\n", " ", " ", "a", "of", "#", "/", "/a/", "(", "(", ")", ")", ")", "[", "{", "'", "!"];

/// With no test of the token before, the lanes see to the layout too.
#[derive(Lexer)]
#[lexer(kind = BlocksKind, bulk, max_depth = 4, modes(Code, Bracket: Code), extras = usize)]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent, blank = Blank), error((), |lex| lex.extras += 1))]
#[lexer(skip "[ \t]+", skip("\n", mode = Bracket))]
enum Blocks {
    #[token("\n")]
    Newline,
    Blank,
    Indent,
    Dedent,
    #[regex("[a-z]+")]
    Word,
    #[token("#")]
    #[token("<", then = push(Bracket))]
    #[lexer(trivia)]
    Comment,
    #[token("(", then = push(Code))]
    #[token(")", then = pop)]
    Bracket,
}

const BLOCKS: &[&str] =
    &["\n", "\n", "\n ", "\n  ", "\n    ", " ", "\t", "a", "a", "a", "#", "<", "(", ")", ")", "?"];

#[derive(Lexer)]
#[lexer(kind = BytesKind, bulk, utf8 = false, skip b"\0+")]
enum Bytes {
    #[regex(br"[\x80-\xBF]+")]
    High,
    #[regex(br"\xFF(?s:.)")]
    Escaped,
    #[regex(br"\x02[^\x03]*\x03")]
    Frame,
}

/// An enum with a variant for each pair of letters.
macro_rules! pairs {
    ($($name:ident $text:literal)*) => {
        #[derive(Lexer)]
        #[lexer(kind = ManyKind, bulk, backend = table, skip " ")]
        enum Many { $(#[token($text)] $name,)* }
    };
}

pairs! {
    Aa "aa" Ab "ab" Ac "ac" Ad "ad" Ae "ae" Af "af" Ag "ag" Ah "ah" Ai "ai" Aj "aj" Ak "ak" Al "al" Am "am"
    An "an" Ao "ao" Ap "ap" Aq "aq" Ba "ba" Bb "bb" Bc "bc" Bd "bd" Be "be" Bf "bf" Bg "bg" Bh "bh" Bi "bi"
    Bj "bj" Bk "bk" Bl "bl" Bm "bm" Bn "bn" Bo "bo" Bp "bp" Bq "bq" Ca "ca" Cb "cb" Cc "cc" Cd "cd" Ce "ce"
    Cf "cf" Cg "cg" Ch "ch" Ci "ci" Cj "cj" Ck "ck" Cl "cl" Cm "cm" Cn "cn" Co "co" Cp "cp" Cq "cq" Da "da"
    Db "db" Dc "dc" Dd "dd" De "de" Df "df" Dg "dg" Dh "dh" Di "di" Dj "dj" Dk "dk" Dl "dl" Dm "dm" Dn "dn"
    Do "do" Dp "dp" Dq "dq" Ea "ea" Eb "eb" Ec "ec" Ed "ed" Ee "ee" Ef "ef" Eg "eg" Eh "eh" Ei "ei" Ej "ej"
    Ek "ek" El "el" Em "em" En "en" Eo "eo" Ep "ep" Eq "eq" Fa "fa" Fb "fb" Fc "fc" Fd "fd" Fe "fe" Ff "ff"
    Fg "fg" Fh "fh" Fi "fi" Fj "fj" Fk "fk" Fl "fl" Fm "fm" Fn "fn" Fo "fo" Fp "fp" Fq "fq" Ga "ga" Gb "gb"
    Gc "gc" Gd "gd" Ge "ge" Gf "gf" Gg "gg" Gh "gh" Gi "gi" Gj "gj" Gk "gk" Gl "gl" Gm "gm" Gn "gn" Go "go"
    Gp "gp" Gq "gq" Ha "ha" Hb "hb" Hc "hc" Hd "hd" He "he" Hf "hf" Hg "hg" Hh "hh" Hi "hi" Hj "hj" Hk "hk"
    Hl "hl" Hm "hm" Hn "hn" Ho "ho" Hp "hp" Hq "hq" Ia "ia" Ib "ib" Ic "ic" Id "id" Ie "ie" If "if" Ig "ig"
    Ih "ih" Ii "ii" Ij "ij" Ik "ik" Il "il" Im "im" In "in" Io "io" Ip "ip" Iq "iq" Ja "ja" Jb "jb" Jc "jc"
    Jd "jd" Je "je" Jf "jf" Jg "jg" Jh "jh" Ji "ji" Jj "jj" Jk "jk" Jl "jl" Jm "jm" Jn "jn" Jo "jo" Jp "jp"
    Jq "jq" Ka "ka" Kb "kb" Kc "kc" Kd "kd" Ke "ke" Kf "kf" Kg "kg" Kh "kh" Ki "ki" Kj "kj" Kk "kk" Kl "kl"
    Km "km" Kn "kn" Ko "ko" Kp "kp" Kq "kq" La "la" Lb "lb" Lc "lc" Ld "ld" Le "le" Lf "lf" Lg "lg" Lh "lh"
    Li "li" Lj "lj" Lk "lk" Ll "ll" Lm "lm" Ln "ln" Lo "lo" Lp "lp" Lq "lq" Ma "ma" Mb "mb" Mc "mc" Md "md"
    Me "me" Mf "mf" Mg "mg" Mh "mh" Mi "mi" Mj "mj" Mk "mk" Ml "ml" Mm "mm" Mn "mn" Mo "mo" Mp "mp" Mq "mq"
    Na "na" Nb "nb" Nc "nc" Nd "nd" Ne "ne" Nf "nf" Ng "ng" Nh "nh" Ni "ni" Nj "nj" Nk "nk" Nl "nl" Nm "nm"
    Nn "nn" No "no" Np "np" Nq "nq" Oa "oa" Ob "ob" Oc "oc" Od "od" Oe "oe" Of "of" Og "og" Oh "oh" Oi "oi"
    Oj "oj" Ok "ok" Ol "ol" Om "om" On "on" Oo "oo" Op "op" Oq "oq" Pa "pa" Pb "pb" Pc "pc" Pd "pd" Pe "pe"
    Pf "pf" Pg "pg" Ph "ph" Pi "pi" Pj "pj" Pk "pk" Pl "pl" Pm "pm" Pn "pn" Po "po" Pp "pp" Pq "pq" Qa "qa"
    Qb "qb" Qc "qc" Qd "qd" Qe "qe" Qf "qf" Qg "qg" Qh "qh" Qi "qi" Qj "qj" Qk "qk" Ql "ql" Qm "qm" Qn "qn"
    Qo "qo" Qp "qp" Qq "qq"
}

fn text_from(pieces: &[&str], rng: &mut Rng) -> String {
    (0..rng.usize(0..200)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

fn check_texts(lexer: Whole, pieces: &[&str]) {
    for_each_seed(40, |rng| check_lanes(lexer, text_from(pieces, rng).as_bytes()));
}

/// The percentage of the tokens that come from the lanes.
fn share<T: Tokenizable<Source = str, Extras: Default>>(text: &str, forced: bool) -> usize {
    with_engine(forced.then_some(("portable", u16::MAX)), || {
        let (mut batcher, mut batch, mut count) = (Batcher::<T>::new(text), Batch::<T, 500>::new(), 0);
        while batcher.fill(&mut batch) {
            count += batch.len();
        }
        batcher.__lane_tokens() * 100 / count
    })
}

#[test]
fn errors_look_around_delimiters_fields_and_callbacks_come_out_as_from_a_scanner() {
    check_texts(whole!(Token, bytes: false), PIECES);
}

#[test]
fn modes_the_token_before_and_layout_come_out_as_from_a_scanner() {
    check_texts(whole!(Nested, bytes: false), NESTED);
    check_texts(whole!(Blocks, bytes: false), BLOCKS);
}

#[test]
fn any_bytes_come_out_as_from_a_scanner() {
    for_each_seed(40, |rng| {
        let bytes: Vec<u8> = (0..300).map(|_| b"\0\x02\x03\x80\xBF\xC3\xFFa"[rng.usize(..8)]).collect();
        check_lanes(whole!(Bytes, bytes: true), &bytes);
    });
}

#[test]
fn there_may_be_more_kinds_than_codes() {
    let text: String =
        ('a'..='q').flat_map(|first| ('a'..='q').flat_map(move |second| [first, second, ' '])).collect();
    check_lanes(whole!(Many, bytes: false), text.as_bytes());
    assert!(Tokens::<Many>::new(&text).iter().map(|(kind, _)| kind).eq(ManyKind::ALL.map(Ok)));
    assert!(share::<Many>(&text, true) > 80);
}

#[test]
fn every_character_gets_its_token_in_a_word_and_outside_one() {
    let characters = ('\u{80}'..'\u{3400}').chain(('\u{3400}'..=char::MAX).step_by(251));
    let text: String = characters.flat_map(|it| ['Z', it, ' ', it, ';']).collect();
    let scanned = Token::lexer(&text).spanned().map(|(token, span)| (token.ok().map(|it| it.kind()), span));
    let tokens = with_engine(Some(("portable", u16::MAX)), || Tokens::<Token>::new(&text));
    assert!(tokens.iter().map(|(kind, span)| (kind.ok(), span)).eq(scanned));
}

#[test]
fn a_callback_may_give_the_scanner_another_text() {
    #[derive(Lexer)]
    #[lexer(kind = Kind, bulk, skip " ")]
    enum Switching {
        #[regex("[a-z]+")]
        Word,
        #[token("!", |lex| *lex = Switching::lexer("a b cd e f g h"))]
        Switch,
    }
    check_lanes(whole!(Switching, bytes: false), b"a b c d e f g h ! i j k");
}

#[test]
fn full_windows_of_single_bytes_fit() {
    check_lanes(whole!(Token, bytes: false), ";".repeat(17_000).as_bytes());
}

#[test]
fn the_lanes_give_nearly_all_tokens_of_ordinary_text() {
    assert!(share::<Token>(&"If größe; «Ж; \"a b\"; // c\n".repeat(2000), false) > 95);
    assert!(share::<Token>(&"\"a b?\";\"?\";".repeat(5000), false) > 95, "with no line to start a guess at");
    assert!(share::<Nested>(&"a (b / (/d/ c / e)) #f /g/ ".repeat(2000), true) > 80);
    assert!(share::<Blocks>(&"a b\n  c (d)\n\n  # \n".repeat(2000), true) > 95);
}

#[test]
fn the_lanes_stay_out_where_they_do_not_pay() {
    assert_eq!(share::<Token>(&format!("\"{}\" ", "a".repeat(200)).repeat(500), false), 0, "long tokens");
    assert_eq!(share::<Token>("if a; if b; if c; if d", false), 0, "a short text");
    let mostly_stops = "; 1 2 ".repeat(20_000);
    assert!(share::<Token>(&mostly_stops, true) > 20);
    assert!(share::<Token>(&mostly_stops, false) < 5);
}

#[test]
fn batches_of_any_size_hold_the_tokens_of_the_whole_text() {
    fn check<const N: usize>(text: &str, expected: &Tokens<Token>) {
        let (mut batcher, mut batch) = (Batcher::<Token>::new(text), Batch::<Token, N>::new());
        let mut tokens = Vec::new();
        while batcher.fill(&mut batch) {
            assert_eq!((batch.get(0), batch.get(batch.len())), (expected.get(tokens.len()), None));
            tokens.extend(batch.iter());
        }
        assert!(expected.iter().eq(tokens) && batch.is_empty() && !batcher.fill(&mut batch));
        assert_eq!(batcher.extras(), expected.extras());
    }
    let text = "if @a; \"b\" 300 ".repeat(500);
    let expected = Tokens::<Token>::new(&text);
    [check::<1>, check::<8>, check::<512>].iter().for_each(|check| check(&text, &expected));
}

#[test]
fn the_machines_best_instructions_are_among_the_paths() {
    let paths: Vec<_> = paths().collect();
    #[cfg(all(target_arch = "x86_64", not(feature = "forbid_unsafe")))]
    assert_eq!(paths.contains(&"avx2"), is_x86_feature_detected!("avx2"));
    assert_eq!(paths[0], "portable");
}

#[test]
fn the_macro_and_the_runtime_number_codes_alike() {
    use lexer_automata::lanes as made;
    use private::lanes_format as read;
    assert_eq!(
        [made::SKIP, made::FIRST_TOKEN, made::SEAM, made::UNCHANGED, made::STOP, made::LINE_END, made::PLAIN],
        [read::SKIP, read::FIRST_TOKEN, read::SEAM, read::UNCHANGED, read::STOP, read::LINE_END, read::PLAIN]
    );
}
