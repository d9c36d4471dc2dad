/* What the program asks of the system before it opens a file or starts a thread. */
#ifndef FOGPATH_BASE_PROCESS_H
#define FOGPATH_BASE_PROCESS_H

/* For main() to call first. */
void process_prepare(void);

#endif
