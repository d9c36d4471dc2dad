/* Measures the screen through a pseudo-terminal: latency FOGPATH MAP-1001 MAP-8192 */
#include "base/clock.h"
#include "support/pty.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { PATIENCE = 60, PRESSES = 40, MOVES = 70, RATE = 20 };

static Pty pty;

static void require(bool ok, const char *what) {
    if (!ok) {
        fprintf(stderr, "latency: no %s\n", what);
        exit(EXIT_FAILURE);
    }
}

static void start(const char *program, int width, int height, const char *arguments) {
    char line[2048];
    snprintf(line, sizeof line, "trap '' HUP; exec %s %s", program, arguments);
    require(pty_start(&pty, width, height, line) && pty_await(&pty, "quit", PATIENCE), "screen");
}

/* Milliseconds until the answer shows. */
static double time_key(const char *key, const char *answer) {
    const double began = clock_seconds();
    require(pty_send(&pty, key) && pty_await(&pty, answer, PATIENCE), answer);
    return (clock_seconds() - began) * 1e3;
}

static double time_hangup(void) {
    const double began = clock_seconds();
    pty_hang_up(&pty);
    require(pty_finish(&pty, PATIENCE) != -1, "exit");
    return (clock_seconds() - began) * 1e3;
}

/* The most that comes in any one second of three, once the key's own answer has come. */
static double peak_kilobytes(void) {
    enum { SAMPLES = 300 };
    double clocks[SAMPLES];
    size_t received[SAMPLES];
    size_t peak = 0;
    pty_await(&pty, NULL, 0.1);
    for (int now = 0, then = 0; now < SAMPLES; now++) {
        pty_await(&pty, NULL, 0.01);
        clocks[now] = clock_seconds();
        received[now] = pty.received;
        while (then < now && clocks[now] - clocks[then] > 1)
            then++;
        peak = received[now] - received[then] > peak ? received[now] - received[then] : peak;
    }
    return (double)peak / 1e3;
}

/* Returns the processor time that the program has had, which a busy machine does not inflate. */
static double processor_milliseconds(void) {
    clockid_t clock;
    struct timespec spent;
    require(clock_getcpuclockid(pty.child, &clock) == 0 && clock_gettime(clock, &spent) == 0,
            "processor clock");
    return (double)spent.tv_sec * 1e3 + (double)spent.tv_nsec / 1e6;
}

/* To the end of the frame, which is known by the complaint in its last row about the key ~. */
static double time_frame(char key, double *processor) {
    const double before = processor_milliseconds();
    const double milliseconds = time_key((char[]){key, '~', '\0'}, "nothing");
    *processor = processor_milliseconds() - before;
    time_key("\t\t\t", "quit");
    return milliseconds;
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* `view` is keys that are pressed first. The keys that are timed each redraw a whole picture. */
static void measure_running(const char *program, const char *map, const char *algorithm,
                            const char *view, int width, int height) {
    char arguments[1024];
    snprintf(arguments, sizeof arguments, "%s --rate unlimited -a %s", map, algorithm);
    start(program, width, height, arguments);
    pty_send(&pty, view);
    pty_await(&pty, NULL, 0.3);
    time_key(" ", "running");
    const double kilobytes = peak_kilobytes();
    double times[PRESSES];
    double processor[PRESSES];
    for (int i = 0; i < PRESSES; i++)
        times[i] = time_frame("zFiI"[i % 4], &processor[i]);
    qsort(processor, PRESSES, sizeof *processor, compare_times);
    qsort(times, PRESSES, sizeof *times, compare_times);
    printf("%-17s %-11s %-4s %3dx%-3d %7.1f %7.1f %7.1f %7.1f %7.1f %7.1f\n", map, algorithm, view,
           width, height, times[PRESSES / 2], times[PRESSES - 1], processor[PRESSES / 2],
           processor[PRESSES - 1], kilobytes, time_hangup());
}

/* The moves are made by the clock at RATE, and then again one by one with Enter. */
static void measure_moves(const char *program, const char *options) {
    char arguments[256];
    snprintf(arguments, sizeof arguments, "%s --rate %d", options, RATE);
    start(program, 80, 24, arguments);
    size_t before = pty.received;
    pty_send(&pty, " ");
    pty_await(&pty, NULL, (MOVES - 0.5) / RATE);
    const size_t running = (pty.received - before) / MOVES;
    time_hangup();

    start(program, 80, 24, arguments);
    before = pty.received;
    for (int move = 0; move < MOVES; move++) {
        time_key("\r", "\033[");
        pty_await(&pty, NULL, 0.005);
    }
    printf("%-24s %8zu %8zu\n", options, running, (pty.received - before) / MOVES);
    time_hangup();
}

/* Plays the part of a link that carries so many bytes a second behind a buffer without limit, as
 * SSH has. The backlog is how long what has been sent would still take to arrive. */
static void measure_link(const char *program, const char *map, int width, int height,
                         double bytes_a_second) {
    enum { SECONDS = 6, MOST_IN_FLIGHT = 64 };
    char arguments[1024];
    snprintf(arguments, sizeof arguments, "%s --rate unlimited -a backward", map);
    start(program, width, height, arguments);
    pty_await(&pty, NULL, 0.3);
    pty.holds_answers = true;
    pty_send(&pty, " ");
    const double began = clock_seconds();
    const size_t first_question = pty.questions;
    double arrivals[MOST_IN_FLIGHT];
    double all_arrive = began;
    double backlog = 0;
    while (clock_seconds() < began + SECONDS) {
        const size_t received = pty.received;
        size_t question = pty.questions;
        pty_await(&pty, NULL, 0);
        const double now = clock_seconds();
        all_arrive = fmax(all_arrive, now) + (double)(pty.received - received) / bytes_a_second;
        backlog = fmax(backlog, all_arrive - now);
        for (; question < pty.questions; question++)
            arrivals[question % MOST_IN_FLIGHT] = all_arrive;
        if (pty.answers < pty.questions && now >= arrivals[pty.answers % MOST_IN_FLIGHT])
            pty_answer(&pty);
    }
    printf("%3dx%-3d %8.0f %8.1f %8.0f\n", width, height, bytes_a_second / 1e3,
           (double)(pty.questions - first_question) / SECONDS, backlog * 1e3);
    time_hangup();
}

int main(int argc, char **argv) {
    require(argc == 4, "FOGPATH, MAP-1001 and MAP-8192");
    printf("At unlimited rate: ms to answer %d keys in full, the peak KB in a second, and ms to\n"
           "end after a hangup.\n",
           PRESSES);
    printf("%-42s %7s %7s %7s %7s %7s %7s\n", "", "median", "slowest", "cpu", "cpu max", "KB/s",
           "hangup");
    measure_running(argv[1], argv[2], "backward", "", 80, 24);
    measure_running(argv[1], argv[2], "backward", "", 200, 60);
    measure_running(argv[1], argv[2], "backward", "z", 200, 60);
    measure_running(argv[1], argv[2], "visibility", "", 200, 60);
    measure_running(argv[1], argv[3], "forward", "", 200, 60);
    measure_running(argv[1], argv[3], "theta", "", 200, 60);
    printf("\nOver a slow link, with backward at unlimited rate on 1001x1001.\n");
    printf("%-7s %8s %8s %8s\n", "", "KB/s", "frames/s", "backlog, ms");
    measure_link(argv[1], argv[2], 80, 24, 7e3);
    measure_link(argv[1], argv[2], 80, 24, 125e3);
    measure_link(argv[1], argv[2], 200, 60, 7e3);
    measure_link(argv[1], argv[2], 200, 60, 125e3);
    printf("\nBytes a move on the built-in 40x10 map at 80x24, over %d moves.\n", MOVES);
    printf("%-24s %8s %8s\n", "", "running", "stepping");
    measure_moves(argv[1], "-a forward");
    measure_moves(argv[1], "-a forward --rules usc");
    return EXIT_SUCCESS;
}
