/* Student's t distribution. */
#ifndef FOGPATH_LAB_T_DISTRIBUTION_H
#define FOGPATH_LAB_T_DISTRIBUTION_H

/* The chance of a value further from 0 than t, on either side. */
double student_tails(double t, double degrees);

/* The t whose tails hold `chance`, from 0.001 to 1. */
double student_critical(double chance, double degrees);

#endif
