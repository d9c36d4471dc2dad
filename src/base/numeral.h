/* Writing numbers for readers. */
#ifndef FOGPATH_BASE_NUMERAL_H
#define FOGPATH_BASE_NUMERAL_H

/* A struct, so that it can be returned. A value that is not finite is empty. */
typedef struct {
    char text[32];
} Numeral;

Numeral numeral(double value, int decimals); /* 12,345.6 */
Numeral numeral_percent(double percent);     /* 8.5% */
Numeral numeral_change(double percent);      /* +8.5% */
Numeral numeral_p(double p);                 /* 0.021, or <0.001 */

#endif
