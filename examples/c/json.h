/* Reads JSON in place, with no allocation.
 *
 * A value is a pointer to its first character in a text that json_parse() has accepted. NULL stands for a missing
 * value and every function takes it, so look-ups can be chained. */
#ifndef JSON_H
#define JSON_H

#include <stdbool.h>
#include <stddef.h>

typedef const char *Json;

/* Returns NULL unless the text is exactly one value. */
Json json_parse(const char *text);

Json json_get(Json object, const char *key);
Json json_at(Json array, size_t index);

/* These return false if the value is missing, has another type or does not fit. */
bool json_bool(Json value, bool *out);
bool json_unsigned(Json value, unsigned min, unsigned max, unsigned *out);
bool json_string(Json value, char *out, size_t size);

#endif
