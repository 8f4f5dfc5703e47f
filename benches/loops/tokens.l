%option noyywrap nounput noinput 8bit never-interactive
%{
@FOLD@
#define YY_DECL static uint64_t scan(const char *input, uint64_t sum)
#define yyterminate() return sum
#define EMIT(kind) sum = fold(sum, kind, yytext - input, yytext - input + yyleng);
#define NEXT break;
%}
%%
@RULES@
%%
uint64_t checksum(char *input, size_t len) {
    YY_BUFFER_STATE buffer = yy_scan_buffer(input, len + 2);
    uint64_t sum = scan(input, 0);
    yy_delete_buffer(buffer);
    return sum;
}
