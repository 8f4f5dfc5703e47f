//! Packs from a line end through the next line's first token, as the scanner's layout would.

use super::format::{LINE_END, SKIP, STOP, UNCHANGED};
use super::lanes::Bulk;
use super::pack::{move_of, take, variant, Packer};
use crate::context::between::Inserted;
use crate::context::layout::Line;
use crate::context::Layout;
use crate::engine::Input;
use crate::tokens::code::Code;

impl<S: Bulk, C: Code> Packer<'_, '_, S, C> {
    /// Gives `false` unless a line end is next and the first token after it has been written. Wherever it
    /// gives up, the scanner can go on, and has room for a token.
    #[inline(always)]
    pub(super) fn start_line(&mut self) -> bool {
        let Some(variants) = &S::LANES.layout else { return false };
        let Packer { list, base, text, context, output } = self;
        let layout = &mut context.layout;
        if move_of::<S>(&context.modes, list.codes[list.at + 1]) != LINE_END {
            return false;
        }
        while output.has_room(2) {
            let code = list.codes[list.at + 1];
            let [start, end] = [list.at, list.at + 1].map(|at| base.wrapping_add(list.offsets[at].into()));
            match move_of::<S>(&context.modes, code) {
                STOP => return false,
                LINE_END => {
                    if layout.line() == Line::HasTokens {
                        output.push(variant::<S, C>(code), start, end);
                    } else if let Some(blank) = variants.blank {
                        output.push(C::new(blank), start, end);
                    }
                    layout.measure(Input { text, partial: false }, end as usize);
                }
                _ if code == SKIP => {}
                _ => {
                    let (is_trivia, line) =
                        (S::LANES.last_tokens[usize::from(code)] == UNCHANGED, layout.line());
                    if let Some(inserted) = if is_trivia { None } else { layout.align() } {
                        match inserted {
                            Inserted::Indent => output.push(C::new(variants.indent), start, start),
                            Inserted::Dedent => output.push(C::new(variants.dedent), start, start),
                            // An error may run the user's code.
                            _ => {
                                layout.set_line(line);
                                return false;
                            }
                        }
                        continue;
                    }
                    if !take::<S>(&mut context.modes, code) {
                        return false;
                    }
                    output.push(variant::<S, C>(code), start, end);
                    if !is_trivia {
                        layout.set_line(Line::HasTokens);
                        list.at += 1;
                        return true;
                    }
                }
            }
            list.at += 1;
        }
        false
    }
}
