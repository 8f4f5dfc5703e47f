use lexer_runtime::tokens::EditError;
use lexer_runtime::LexErrorKind::{InvalidValue, ModesTooDeep, UnexpectedInput, UnterminatedToken};
use lexer_runtime::{Lexer, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, skip " +", modes(Only), max_depth = 2)]
#[allow(dead_code)]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[regex("[0-9]+")]
    Byte(u8),
    #[token("\"", until = "\"")]
    Text,
    #[token("(", then = push(Only))]
    Open,
    #[token("!", |_| Err::<(), ()>(()))]
    Refused,
}

#[test]
fn errors_have_their_kinds_whatever_the_error_type() {
    let tokens = Tokens::<Token>::new(&String::from("a 256 ? (( ! 7 \"b"));
    let expected = [
        (Ok(Kind::Word), 0..1),
        (Err(InvalidValue), 2..5),
        (Err(UnexpectedInput), 6..7),
        (Ok(Kind::Open), 8..9),
        (Err(ModesTooDeep), 9..10),
        (Err(InvalidValue), 11..12),
        (Ok(Kind::Byte), 13..14),
        (Err(UnterminatedToken), 15..17),
    ];
    assert_eq!(tokens.iter().collect::<Vec<_>>(), expected);
}

#[test]
fn every_way_of_reading_gives_the_same_tokens() {
    let tokens = Tokens::<Token>::new(&"ab 1 ".repeat(2000));
    let pair = |at: usize| [(Ok(Kind::Word), at..at + 2), (Ok(Kind::Byte), at + 3..at + 4)];
    let expected: Vec<_> = (0..10_000).step_by(5).flat_map(pair).collect();
    assert_eq!(tokens.len(), expected.len());
    assert!(tokens.iter().eq(expected.iter().cloned()));
    assert!(tokens.iter().rev().eq(expected.iter().rev().cloned()));
    assert!((0..=4000).all(|index| tokens.get(index).as_ref() == expected.get(index)));
    let (mut middle, mut folded) = (tokens.iter(), Vec::new());
    assert_eq!((middle.nth(699), middle.nth_back(999)), (tokens.get(699), tokens.get(3000)));
    middle.for_each(|token| folded.push(token));
    assert_eq!(folded, expected[700..3000]);
    for offset in (0..10_002).chain([usize::MAX]) {
        assert_eq!(tokens.at(offset), expected.partition_point(|(_, span)| span.end <= offset));
    }
}

#[test]
fn a_signature_can_leave_out_the_lifetime() {
    fn relex(tokens: &mut Tokens<Token>, text: String) {
        tokens.relex(&text);
    }
    let mut tokens = Tokens::new("");
    relex(&mut tokens, "a b".into());
    assert_eq!(tokens.len(), 2);
}

#[test]
fn a_text_without_tokens_has_none() {
    for text in ["", "   "] {
        let tokens = Tokens::<Token>::new(text);
        assert_eq!(
            (tokens.is_empty(), tokens.get(0), tokens.iter().next(), tokens.at(0)),
            (true, None, None, 0)
        );
    }
}

#[test]
fn relex_leaves_nothing_of_the_text_before() {
    let mut tokens = Tokens::<Token>::new("(");
    for text in ["a 1 ".repeat(900), "(b".into(), String::new(), "c ".repeat(3000)] {
        tokens.relex(&text);
        assert_eq!(tokens, Tokens::<Token>::new(&text));
    }
}

#[test]
fn errors_keep_their_kinds_where_the_variants_fill_a_byte() {
    macro_rules! many {
        ($($name:ident)*) => {
            #[derive(Lexer)]
            #[lexer(kind = ManyKind)]
            #[allow(dead_code)]
            enum Many {
                $($name,)*
                #[token("z")]
                Last,
            }
        };
    }
    many! {
        Aa Ab Ac Ad Ae Af Ag Ah Ai Aj Ak Al Am An Ao Ap Aq Ar As At Au Av Aw Ax Ay Az Ba Bb Bc Bd Be Bf Bg Bh
        Bi Bj Bk Bl Bm Bn Bo Bp Bq Br Bs Bt Bu Bv Bw Bx By Bz Ca Cb Cc Cd Ce Cf Cg Ch Ci Cj Ck Cl Cm Cn Co Cp
        Cq Cr Cs Ct Cu Cv Cw Cx Cy Cz Da Db Dc Dd De Df Dg Dh Di Dj Dk Dl Dm Dn Do Dp Dq Dr Ds Dt Du Dv Dw Dx
        Dy Dz Ea Eb Ec Ed Ee Ef Eg Eh Ei Ej Ek El Em En Eo Ep Eq Er Es Et Eu Ev Ew Ex Ey Ez Fa Fb Fc Fd Fe Ff
        Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr Fs Ft Fu Fv Fw Fx Fy Fz Ga Gb Gc Gd Ge Gf Gg Gh Gi Gj Gk Gl Gm Gn
        Go Gp Gq Gr Gs Gt Gu Gv Gw Gx Gy Gz Ha Hb Hc Hd He Hf Hg Hh Hi Hj Hk Hl Hm Hn Ho Hp Hq Hr Hs Ht Hu Hv
        Hw Hx Hy Hz Ia Ib Ic Id Ie If Ig Ih Ii Ij Ik Il Im In Io Ip Iq Ir Is It Iu Iv Iw Ix Iy Iz Ja Jb Jc Jd
        Je Jf Jg Jh Ji Jj Jk Jl Jm Jn Jo Jp Jq Jr Js Jt Ju
    }
    let tokens = Tokens::<Many>::new("z?");
    assert_eq!(ManyKind::ALL.len(), 256);
    assert_eq!(Vec::from_iter(&tokens), [(Ok(ManyKind::Last), 0..1), (Err(UnexpectedInput), 1..2)]);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_text_past_the_limit_on_offsets_is_refused() {
    #[derive(Lexer)]
    #[lexer(kind = ByteKind, utf8 = false)]
    enum Byte {
        #[token(b"\0")]
        Zero,
    }
    // Its pages are never touched.
    let text = vec![0; 1 << 32];
    let error = Tokens::<Byte>::try_new(&text).unwrap_err();
    assert_eq!(error.to_string(), "the text has 4294967296 bytes, and `Tokens` can hold at most 4294967295");
    assert_eq!(Tokens::<Byte>::new(&[]).edit(&text, 0..0, text.len()), Err(EditError::TooLong(error)));
    assert!(std::panic::catch_unwind(|| Tokens::<Byte>::new(&text)).is_err());
}
