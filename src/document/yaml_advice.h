/* What a person probably typed when libyaml stops, and how to mend it. */
#ifndef FSYM_DOCUMENT_YAML_ADVICE_H
#define FSYM_DOCUMENT_YAML_ADVICE_H

/* `at` points into the file's `text`, and `problem` is libyaml's message. */
const char *fsym_yaml_advice(const char *text, const char *at, const char *problem);

#endif
