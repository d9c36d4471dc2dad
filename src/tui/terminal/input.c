/* Keys and mouse reports, decoded from the terminal's bytes. */
#include "tui/terminal/input.h"

#include "base/compiler.h"

#include <stdio.h>

enum { BUTTON_MASK = 3, MOUSE_MOTION = 32, MOUSE_WHEEL = 64, OLD_MOUSE_BIAS = 32 };
enum { MOST_PARAMETERS = 3, LONGEST_SEQUENCE = 32, LARGEST_PARAMETER = 99999 };

static Input mouse_input(int32_t buttons, int32_t column, int32_t row) {
    const int32_t button = buttons & BUTTON_MASK;
    Input input = {INPUT_NONE, {column - 1, row - 1}};
    if ((buttons & MOUSE_WHEEL) != 0 && button <= 1)
        input.key = button == 0 ? INPUT_WHEEL_UP : INPUT_WHEEL_DOWN;
    else if (button == 0)
        input.key = (buttons & MOUSE_MOTION) != 0 ? INPUT_DRAG : INPUT_CLICK;
    return input;
}

static int special_key(uint8_t final, int32_t parameter) {
    static const int numbered[] = {[1] = INPUT_HOME,      [4] = INPUT_END,  [5] = INPUT_PAGE_UP,
                                   [6] = INPUT_PAGE_DOWN, [7] = INPUT_HOME, [8] = INPUT_END};
    if (final >= 'A' && final <= 'D')
        return INPUT_UP + (final - 'A');
    if (final == 'H' || final == 'F')
        return final == 'H' ? INPUT_HOME : INPUT_END;
    return final == '~' && parameter < (int32_t)COUNT_OF(numbered) ? numbered[parameter]
                                                                   : INPUT_NONE;
}

/* ESC [ or ESC O, then numbers between semicolons, then a final letter. */
static size_t decode_sequence(const uint8_t *bytes, size_t count, Input *input) {
    int32_t parameters[MOST_PARAMETERS] = {0};
    size_t parameter = 0;
    for (size_t i = 2; i < count; i++) {
        const uint8_t byte = bytes[i];
        if (byte < ' ' || i == LONGEST_SEQUENCE)
            return i;
        if (byte == ';' && parameter + 1 < MOST_PARAMETERS)
            parameter++;
        if (byte >= '0' && byte <= '9' && parameters[parameter] < LARGEST_PARAMETER)
            parameters[parameter] = parameters[parameter] * 10 + (byte - '0');
        if (byte < '@')
            continue;
        if (bytes[2] != '<')
            input->key = special_key(byte, parameters[0]);
        else if (byte == 'M')
            *input = mouse_input(parameters[0], parameters[1], parameters[2]);
        return i + 1;
    }
    return 0;
}

size_t input_decode(const uint8_t *bytes, size_t count, Input *input) {
    *input = (Input){INPUT_NONE, {0, 0}};
    if (count == 0 || (count == 1 && bytes[0] == INPUT_ESCAPE))
        return 0;
    if (bytes[0] != INPUT_ESCAPE || (bytes[1] != '[' && bytes[1] != 'O')) {
        input->key = bytes[0] == '\n' ? INPUT_ENTER : bytes[0] == '\b' ? INPUT_BACKSPACE : bytes[0];
        return 1;
    }
    const int third = count > 2 && bytes[1] == '[' ? bytes[2] : 0;
    if (third == '[') /* a function key on the Linux console */
        return count >= 4 ? 4 : 0;
    if (third != 'M')
        return decode_sequence(bytes, count, input);

    /* The old mouse report: three bytes, which is why it cannot pass column 223. */
    if (count < 6)
        return 0;
    *input = mouse_input(bytes[3] - OLD_MOUSE_BIAS, bytes[4] - OLD_MOUSE_BIAS,
                         bytes[5] - OLD_MOUSE_BIAS);
    return 6;
}

void input_name(int key, char name[KEY_NAME_SIZE]) {
    static const char *const names[] = {[INPUT_TAB] = "Tab",
                                        [INPUT_ENTER] = "Enter",
                                        [INPUT_ESCAPE] = "Esc",
                                        [' '] = "Space",
                                        [INPUT_BACKSPACE] = "Backspace",
                                        [INPUT_UP] = "Up",
                                        [INPUT_DOWN] = "Down",
                                        [INPUT_RIGHT] = "Right",
                                        [INPUT_LEFT] = "Left",
                                        [INPUT_HOME] = "Home",
                                        [INPUT_END] = "End",
                                        [INPUT_PAGE_UP] = "PgUp",
                                        [INPUT_PAGE_DOWN] = "PgDn"};
    if (key < (int)COUNT_OF(names) && names[key] != NULL)
        snprintf(name, KEY_NAME_SIZE, "%s", names[key]);
    else if (key < ' ')
        snprintf(name, KEY_NAME_SIZE, "Ctrl-%c", key - 1 + 'A');
    else
        snprintf(name, KEY_NAME_SIZE, "%c", key);
}
