@FOLD@
#define EMIT(kind) sum = fold(sum, kind, start - input, YYCURSOR - input);
#define NEXT continue;

uint64_t checksum(const unsigned char *input, size_t len) {
    const unsigned char *YYCURSOR = input, *YYMARKER, *start;
    uint64_t sum = 0;
    for (;;) {
        start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
@RULES@
        * { return sum; }
        */
    }
}
