#include "json.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 32, MAX_KEY = 64 };

static const char ESCAPES[] = "\"\\/bfnrt";
static const char ESCAPED[] = "\"\\/\b\f\n\r\t";

/* Each skip function returns the character after what it skipped, or NULL at a syntax error. */

static const char *skip_value(const char *p, int depth);

static const char *skip_space(const char *p)
{
    return p + strspn(p, " \t\r\n");
}

static const char *skip_word(const char *p, const char *word)
{
    return strncmp(p, word, strlen(word)) == 0 ? p + strlen(word) : NULL;
}

static const char *skip_digits(const char *p)
{
    size_t count = strspn(p, "0123456789");
    return count > 0 ? p + count : NULL;
}

static const char *skip_number(const char *p)
{
    if (*p == '-')
        p++;
    p = *p == '0' ? p + 1 : skip_digits(p);
    if (p && *p == '.')
        p = skip_digits(p + 1);
    if (p && (*p == 'e' || *p == 'E'))
        p = skip_digits(p[1] == '+' || p[1] == '-' ? p + 2 : p + 1);
    return p;
}

static const char *skip_escape(const char *p)
{
    if (p[1] != 'u')
        return p[1] && strchr(ESCAPES, p[1]) ? p + 2 : NULL;
    for (int i = 2; i < 6; i++)
        if (!isxdigit((unsigned char)p[i]))
            return NULL;
    return p + 6;
}

static const char *skip_string(const char *p)
{
    p = skip_word(p, "\"");
    while (p && *p != '"') {
        if ((unsigned char)*p < ' ')
            return NULL;
        p = *p == '\\' ? skip_escape(p) : p + 1;
    }
    return p ? p + 1 : NULL;
}

/* Skips a key and its colon. */
static const char *skip_key(const char *p)
{
    p = skip_string(p);
    if (p)
        p = skip_word(skip_space(p), ":");
    return p ? skip_space(p) : NULL;
}

static const char *skip_container(const char *p, char close, int depth)
{
    if (depth > MAX_DEPTH)
        return NULL;
    p = skip_space(p + 1);
    if (*p == close)
        return p + 1;
    for (;;) {
        if (close == '}' && !(p = skip_key(p)))
            return NULL;
        if (!(p = skip_value(p, depth)))
            return NULL;
        p = skip_space(p);
        if (*p != ',')
            return *p == close ? p + 1 : NULL;
        p = skip_space(p + 1);
    }
}

static const char *skip_value(const char *p, int depth)
{
    switch (*p) {
    case '{': return skip_container(p, '}', depth + 1);
    case '[': return skip_container(p, ']', depth + 1);
    case '"': return skip_string(p);
    case 't': return skip_word(p, "true");
    case 'f': return skip_word(p, "false");
    case 'n': return skip_word(p, "null");
    default: return skip_number(p);
    }
}

Json json_parse(const char *text)
{
    const char *start = skip_space(text);
    const char *end = skip_value(start, 0);
    return end && *skip_space(end) == '\0' ? start : NULL;
}

/* The first item of a container, or NULL if it is empty or does not open with this bracket. */
static const char *first_item(Json container, char open)
{
    if (!container || *container != open)
        return NULL;
    const char *p = skip_space(container + 1);
    return *p == '}' || *p == ']' ? NULL : p;
}

static const char *item_after(Json value)
{
    const char *p = skip_space(skip_value(value, 0));
    return *p == ',' ? skip_space(p + 1) : NULL;
}

Json json_get(Json object, const char *key)
{
    for (const char *p = first_item(object, '{'); p; p = item_after(skip_key(p))) {
        char name[MAX_KEY];
        if (json_string(p, name, sizeof name) && strcmp(name, key) == 0)
            return skip_key(p);
    }
    return NULL;
}

Json json_at(Json array, size_t index)
{
    const char *p = first_item(array, '[');
    for (; p && index > 0; index--)
        p = item_after(p);
    return p;
}

bool json_bool(Json value, bool *out)
{
    if (!value || (*value != 't' && *value != 'f'))
        return false;
    *out = *value == 't';
    return true;
}

bool json_unsigned(Json value, unsigned min, unsigned max, unsigned *out)
{
    if (!value || !isdigit((unsigned char)*value))
        return false;
    char *end;
    unsigned long long number = strtoull(value, &end, 10);
    if (end != skip_number(value) || number < min || number > max)
        return false;
    *out = (unsigned)number;
    return true;
}

/* Returns 0 for a \u escape of NUL or beyond ASCII, which no URI or address holds. */
static char unescape(const char *p)
{
    if (p[1] != 'u')
        return ESCAPED[strchr(ESCAPES, p[1]) - ESCAPES];
    const char digits[] = {p[2], p[3], p[4], p[5], '\0'};
    unsigned long code = strtoul(digits, NULL, 16);
    return code < 0x80 ? (char)code : 0;
}

bool json_string(Json value, char *out, size_t size)
{
    if (!value || *value != '"' || size == 0)
        return false;
    size_t length = 0;
    for (const char *p = value + 1; *p != '"'; p = *p == '\\' ? skip_escape(p) : p + 1) {
        char c = *p == '\\' ? unescape(p) : *p;
        if (c == '\0' || length + 1 == size)
            return false;
        out[length++] = c;
    }
    out[length] = '\0';
    return true;
}
