// Answers each text on stdin with the tokens of go/scanner. src/reference.rs has the protocol.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"go/scanner"
	"go/token"
	"io"
	"log"
	"os"
	"strings"
)

var classes = map[token.Token]string{
	token.IDENT: "name", token.INT: "number", token.FLOAT: "number", token.IMAG: "number",
	token.CHAR: "string", token.STRING: "string", token.ILLEGAL: "error",
}

func tokens(text []byte) string {
	var lexer scanner.Scanner
	var errors scanner.ErrorList
	var found []string
	file := token.NewFileSet().AddFile("", -1, len(text))
	lexer.Init(file, text, func(position token.Position, message string) {
		// A form feed is compared as an error token, so that what follows it is compared too.
		if message != "illegal character U+000C" {
			errors.Add(position, message)
		}
	}, 0)
	for position, kind, literal := lexer.Scan(); kind != token.EOF; position, kind, literal = lexer.Scan() {
		start, class, length := file.Offset(position), classes[kind], len(literal)
		switch {
		case kind == token.SEMICOLON && literal != ";":
			found = append(found, "semicolon")
			continue
		case kind.IsKeyword():
			class = "keyword"
		case kind.IsOperator():
			class, length = "mark", len(kind.String())
		case strings.HasPrefix(literal, "`"):
			// The literal has lost its carriage returns.
			length = bytes.IndexByte(text[start+1:], '`') + 2
		}
		found = append(found, fmt.Sprint(class, " ", start, start+length))
	}
	if len(errors) > 0 {
		return fmt.Sprintf("!%+q", errors[0].Msg)
	}
	return strings.Join(found, ",")
}

func main() {
	input := bufio.NewReader(os.Stdin)
	for {
		var length int
		if _, err := fmt.Fscanln(input, &length); err != nil {
			return
		}
		text := make([]byte, length)
		if _, err := io.ReadFull(input, text); err != nil {
			log.Fatal(err)
		}
		fmt.Println(tokens(text))
	}
}
