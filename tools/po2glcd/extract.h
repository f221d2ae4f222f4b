/* From a program's sources to a template, and from that to PO files. Free what these return. */
#ifndef PO2GLCD_EXTRACT_H
#define PO2GLCD_EXTRACT_H

/* `sources` ends with NULL. Both calls return NULL after one line on what is wrong. */
char *extract_template(const char *const *sources);

/* The file as it should now be. One that does not exist is started. */
char *extract_update(const char *path, const char *template);

#endif
