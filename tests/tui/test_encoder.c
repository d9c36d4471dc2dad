/* The bytes for a canvas, played into a model of a terminal. */
#include "base/escape.h"
#include "base/random.h"
#include "support/harness.h"
#include "tui/terminal/encoder.h"

enum { WIDTH = 23, HEIGHT = 7, CELLS = WIDTH * HEIGHT, BUDGET = 120, LONGEST_CHANGE = 64 };

typedef struct {
    Shown cells[CELLS];
    Look pen;
    Point cursor;
} Model;

static void restyle(Look *pen, const long *codes, int count) {
    for (int i = 0; i < count; i++) {
        const long code = codes[i];
        if (code == 0)
            *pen = (Look){0};
        else if (code == 1 || code == 4)
            pen->style |= code == 1 ? STYLE_BOLD : STYLE_UNDERLINE;
        else if (code == 22 || code == 24)
            pen->style &= code == 22 ? STYLE_UNDERLINE : STYLE_BOLD;
        else if (code == 7)
            pen->paper = 1;
        else
            *(code < 40 ? &pen->ink : &pen->paper) =
                (uint8_t)(code % 10 == 8 ? codes[i += 2] : code % 10);
    }
}

/* Returns what follows the sequence. */
static const char *obey(Model *model, const char *text) {
    long codes[16] = {0};
    int count = 0;
    char *end = NULL;
    for (text++; count == 0 || *text == ';'; text = end)
        codes[count++] = strtol(text + 1, &end, 10);
    if (*text == 'm')
        restyle(&model->pen, codes, count);
    if (*text == 'H')
        model->cursor = (Point){count > 1 ? (int32_t)codes[1] - 1 : 0, (int32_t)codes[0] - 1};
    if (*text == 'C')
        model->cursor.x += most((int32_t)codes[0], 1);
    for (int i = 0; *text == 'J' && i < CELLS; i++)
        model->cells[i] = (Shown){' ', model->pen};
    return text + 1;
}

static void play(Model *model, const char *text) {
    while (*text != '\0') {
        if (*text == '\033') {
            text = obey(model, text);
            continue;
        }
        if (!rect_has((Rect){0, 0, WIDTH, HEIGHT}, model->cursor))
            ck_abort_msg("a character off the screen");
        model->cells[model->cursor.y * WIDTH + model->cursor.x++] =
            (Shown){utf8_next(&text), model->pen};
    }
}

static void scribble(Canvas *canvas, Random *random) {
    static const int32_t characters[] = {' ', ' ', 'a', '#', LOWER_HALF, LOWER_HALF, 0x2022};
    for (int32_t changes = random_below(random, CELLS); changes > 0; changes--)
        canvas->glyphs[random_below(random, CELLS)] =
            (Glyph){characters[random_below(random, (int32_t)COUNT_OF(characters))],
                    (Role)random_below(random, ROLE_COUNT), (Role)random_below(random, ROLE_COUNT)};
}

START_TEST(the_terminal_ends_up_showing_the_canvas_within_each_budget) {
    Random random = {(uint64_t)_i};
    Canvas canvas = {0};
    Encoder encoder;
    Model model = {0};
    char *bytes = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&bytes, &size);
    encoder_init(&encoder, out, (Depth)(_i % 3), _i >= 3);
    ck_assert(canvas_resize(&canvas, WIDTH, HEIGHT) &&
              encoder_reset(&encoder, (Point){WIDTH, HEIGHT}));
    area_fill(area_of(&canvas, (Rect){0, 0, WIDTH, HEIGHT}), glyph_of(' ', ROLE_PLAIN));
    for (size_t frame = 0, played = 0; frame < 40; frame++) {
        scribble(&canvas, &random);
        for (bool whole = false; !whole; played = size) {
            const size_t before = encoder.sent;
            whole = encoder_send(&encoder, &canvas, BUDGET);
            ck_assert(encoder.sent == size && size - before < BUDGET + LONGEST_CHANGE);
            play(&model, bytes + played);
        }
        for (int i = 0; i < CELLS; i++) {
            const Shown wanted = encoder_resolve(&encoder, canvas.glyphs[i]);
            const Shown shown = model.cells[i];
            if (shown.character != wanted.character || shown.look.paper != wanted.look.paper ||
                shown.look.style != wanted.look.style ||
                (shown.character != ' ' && shown.look.ink != wanted.look.ink))
                ck_abort_msg("frame %zu differs at %d", frame, i);
        }
        ck_assert(encoder_send(&encoder, &canvas, BUDGET) && size == played);
    }
    fclose(out);
    free(bytes);
    encoder_free(&encoder);
    canvas_free(&canvas);
}
END_TEST

START_TEST(a_half_block_in_text_is_text) {
    Encoder encoder;
    encoder_init(&encoder, stdout, MANY_COLOURS, true);
    const Shown bar = encoder_resolve(&encoder, glyph_of(LOWER_HALF, ROLE_FAINT));
    ck_assert(bar.character == LOWER_HALF && bar.look.ink != bar.look.paper);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_half_block_in_text_is_text);
    tcase_add_loop_test(tests, the_terminal_ends_up_showing_the_canvas_within_each_budget, 0, 6);
}
