"""Answers each text on stdin with CPython's tokens. src/reference.rs has the protocol."""

import keyword
import re
import sys
import tokenize
from collections.abc import Iterator
from io import BytesIO
from itertools import accumulate

LAYOUT = {"NEWLINE", "INDENT", "DEDENT"}
EXEMPT = {"ENCODING", "ENDMARKER", "COMMENT", "NL", "FSTRING_MIDDLE"}
CLASSES = {"NAME": "name", "NUMBER": "number", "STRING": "string"}


def tokens(text: bytes) -> Iterator[str]:
    # The compiler reads a lone CR as a line end, and `tokenize` leaves that to its caller.
    text = re.sub(rb"\r(?!\n)", b"\n", text)
    encoding = tokenize.detect_encoding(BytesIO(text).readline)[0].removesuffix("-sig")
    body = text.removeprefix("\ufeff".encode())
    lines = BytesIO(body).readlines()
    starts = list(accumulate(map(len, lines), initial=len(text) - len(body)))

    def offset(row: int, column: int) -> int:
        return starts[row - 1] + len(lines[row - 1].decode(encoding)[:column].encode(encoding))

    for token in tokenize.tokenize(BytesIO(text).readline):
        name = tokenize.tok_name[token.type]
        if name in LAYOUT:
            yield name.lower()
        elif name not in EXEMPT:
            kind = "keyword" if keyword.iskeyword(token.string) else CLASSES.get(name, "mark")
            yield f"{kind} {offset(*token.start)} {offset(*token.end)}"


while length := sys.stdin.buffer.readline():
    try:
        print(",".join(tokens(sys.stdin.buffer.read(int(length)))), flush=True)
    except (SyntaxError, UnicodeError, tokenize.TokenError) as error:
        print(f"!{error!a}", flush=True)
