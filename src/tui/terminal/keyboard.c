/* Keys and the mouse, read through curses. */
#include "tui/terminal/keyboard.h"

#include "base/compiler.h"
#include "tui/terminal/library.h"

#include <assert.h>
#include <string.h>

/* The rest of a key's sequence follows at once; after this long, it was the Esc key. */
enum { ESCAPE_MILLISECONDS = 30, LONGEST_SEQUENCE = 32, MOST_WAITING = 16 };

/* The terminal's answer about its cursor comes among the keys, but is none of them. */
enum { CURSOR_REPORT = -2 };

/* F1 to F5 on the Linux console are Esc [, then this, and then a letter as if they were arrows. */
enum { CONSOLE_FUNCTION_KEY = '[' };

#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN_PRESSED BUTTON5_PRESSED
#else
#define WHEEL_DOWN_PRESSED 0 /* an old curses cannot report it */
#endif

struct Keyboard {
    WINDOW *pad;                 /* reading from a pad, unlike a window, draws nothing */
    Input waiting[MOST_WAITING]; /* the oldest is last */
    size_t count;
    bool is_pressed; /* the left button */
};

/* Terminals that borrow another's name in TERM often send other sequences for these keys. */
static void define_other_spellings(void) {
    static const struct {
        const char *sequence;
        int key;
    } spellings[] = {{"\033[1~", KEY_HOME}, {"\033[4~", KEY_END},   {"\033[7~", KEY_HOME},
                     {"\033[8~", KEY_END},  {"\033[5~", KEY_PPAGE}, {"\033[6~", KEY_NPAGE}};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (key_defined(spellings[i].sequence) == 0)
            define_key(spellings[i].sequence, spellings[i].key);
    }
}

Keyboard *keyboard_create(void) {
    Keyboard *keyboard = calloc(1, sizeof *keyboard);
    if (keyboard == NULL)
        return NULL;
    keyboard->pad = newpad(1, 1);
    if (keyboard->pad == NULL) {
        free(keyboard);
        return NULL;
    }
    cbreak();
    noecho();
    nonl();
    noqiflush(); /* or Ctrl-C and Ctrl-Z would throw away a receipt that is then waited for */
    keypad(keyboard->pad, TRUE);
    nodelay(keyboard->pad, TRUE);
    set_escdelay(ESCAPE_MILLISECONDS);
    mouseinterval(0);
    define_other_spellings();
    return keyboard;
}

void keyboard_destroy(Keyboard *keyboard) {
    if (keyboard != NULL)
        delwin(keyboard->pad);
    free(keyboard);
}

/* Terminfo has no name for the mode in which a terminal reports drags, so that is spelled out. */
void keyboard_track_mouse(bool on) {
    const mmask_t wanted = BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON4_PRESSED |
                           WHEEL_DOWN_PRESSED | REPORT_MOUSE_POSITION;
    /* The mouse of the Linux console comes from a server, and not with the keys. */
    if (capability("kmous") == NULL || strncmp(termname(), "linux", 5) == 0)
        return;
    mousemask(on ? wanted : 0, NULL);
    fputs(on ? "\033[?1002h" : "\033[?1002l", stdout);
    fflush(stdout);
}

/* Returns the key that an escape sequence ends with, whether Ctrl, Alt or Shift is held. Curses
 * also has the keypad send sequences: Esc O, and then its character moved up among the letters. */
static int key_of_sequence(int introducer, int last_letter) {
    static const char letters[] = "ABCDHF";
    static const int keys[] = {INPUT_UP,   INPUT_DOWN, INPUT_RIGHT,
                               INPUT_LEFT, INPUT_HOME, INPUT_END};
    if (introducer == 'O' && last_letter >= 'j' && last_letter <= 'y')
        return '*' + (last_letter - 'j');
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (letters[i] == last_letter)
            return keys[i];
    }
    return INPUT_NONE;
}

/* Terminfo gives codes of their own to many such sequences. */
static int key_of_rare_code(int code) {
    char *sequence = keybound(code, 0);
    int key = INPUT_NONE;
    if (sequence != NULL && strlen(sequence) > 2 && sequence[2] != CONSOLE_FUNCTION_KEY)
        key = key_of_sequence(sequence[1], sequence[strlen(sequence) - 1]);
    free(sequence);
    return key;
}

static int key_of(int code) {
    static const struct {
        int code, key;
    } keys[] = {
        {KEY_UP, INPUT_UP},       {KEY_DOWN, INPUT_DOWN},     {KEY_LEFT, INPUT_LEFT},
        {KEY_RIGHT, INPUT_RIGHT}, {KEY_SR, INPUT_UP},         {KEY_SF, INPUT_DOWN},
        {KEY_SLEFT, INPUT_LEFT},  {KEY_SRIGHT, INPUT_RIGHT},  {KEY_HOME, INPUT_HOME},
        {KEY_END, INPUT_END},     {KEY_PPAGE, INPUT_PAGE_UP}, {KEY_NPAGE, INPUT_PAGE_DOWN},
        {KEY_ENTER, INPUT_ENTER}, {'\n', INPUT_ENTER},        {KEY_BACKSPACE, INPUT_BACKSPACE},
        {'\b', INPUT_BACKSPACE}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i].code == code)
            return keys[i].key;
    }
    return code <= UINT8_MAX ? code : key_of_rare_code(code);
}

/* Returns what a mouse event means, given those before it. */
static int gesture_of(Keyboard *keyboard, mmask_t event) {
    if ((event & BUTTON4_PRESSED) != 0)
        return INPUT_WHEEL_UP;
    if ((event & WHEEL_DOWN_PRESSED) != 0)
        return INPUT_WHEEL_DOWN;
    if ((event & BUTTON1_PRESSED) != 0) {
        keyboard->is_pressed = true;
        return INPUT_CLICK;
    }
    if ((event & BUTTON1_RELEASED) != 0)
        keyboard->is_pressed = false;
    return keyboard->is_pressed ? INPUT_DRAG : INPUT_NONE;
}

/* One KEY_MOUSE may stand for several events, which curses gives from the newest to the oldest. */
static void read_mouse(Keyboard *keyboard) {
    MEVENT events[MOST_WAITING];
    size_t count = 0;
    while (count < MOST_WAITING && getmouse(&events[count]) == OK)
        count++;
    keyboard->count = count;
    while (count > 0) {
        const MEVENT *event = &events[--count];
        keyboard->waiting[count] =
            (Input){gesture_of(keyboard, event->bstate), {event->x, event->y}};
    }
}

/* Curses passes on a sequence that terminfo does not list as Esc and some letters, which must not
 * act as keys. Reads what follows an Esc, and returns the key that it all stands for. */
static int read_sequence(Keyboard *keyboard) {
    const int introducer = wgetch(keyboard->pad);
    if (introducer != '[' && introducer != 'O') {
        if (introducer != ERR)
            ungetch(introducer);
        return INPUT_ESCAPE;
    }
    int code = ERR;
    wtimeout(keyboard->pad, ESCAPE_MILLISECONDS);
    for (int length = 0; length < LONGEST_SEQUENCE; length++) {
        code = wgetch(keyboard->pad);
        if (code < ' ' || code >= '@')
            break;
    }
    if (code == CONSOLE_FUNCTION_KEY)
        wgetch(keyboard->pad);
    nodelay(keyboard->pad, TRUE);
    if (introducer == '[' && code == 'R')
        return CURSOR_REPORT;
    return key_of_sequence(introducer, code);
}

int keyboard_read(Keyboard *keyboard) {
    int reports = 0;
    while (keyboard->count == 0) {
        const int code = wgetch(keyboard->pad);
        if (code == ERR)
            break;
        if (code == KEY_MOUSE) {
            read_mouse(keyboard);
            continue;
        }
        const int key = code == INPUT_ESCAPE ? read_sequence(keyboard) : key_of(code);
        if (key == CURSOR_REPORT)
            reports++;
        else if (key != INPUT_NONE)
            keyboard->waiting[keyboard->count++] = (Input){.key = key};
    }
    return reports;
}

bool keyboard_has_input(const Keyboard *keyboard) {
    return keyboard->count > 0;
}

Input keyboard_take(Keyboard *keyboard) {
    assert(keyboard->count > 0);
    return keyboard->waiting[--keyboard->count];
}
