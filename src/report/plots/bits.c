/* The bits of a cell as little squares, a row for each use and a panel for each variant. */
#include "report/plots/plots.h"

#include "lab/cell_bits.h"
#include "report/labels.h"

/* In pixels. */
enum { TOP = 24, ROW = 16, BIT_HEIGHT = 10, LABEL_WIDTH = 92, NUMBER_WIDTH = 16 };

enum { WIDEST_USE = 32, MOST_PANELS = 4 };

static void draw(const void *subject, size_t panel, const Canvas *canvas) {
    const Study *study = &((const MemoryResults *)subject)->study;
    const CellBits bits = cell_bits(&study->variants[panel]);
    const double pitch = (canvas->width - LABEL_WIDTH - NUMBER_WIDTH) / WIDEST_USE;
    canvas->text(canvas, (Spot){0, TEXT_SIZE}, TEXT_TITLE, ALIGN_LEFT,
                 label_variant_within(study, panel, canvas_letters(canvas->width)).text);
    for (BitsUse use = 0; use < BITS_USES; use++) {
        const double y = TOP + ROW * ((int)use + 0.5);
        canvas->text(canvas, (Spot){0, y}, TEXT_FAINT, ALIGN_LEFT, bits_info(use)->title);
        canvas->text(canvas, (Spot){LABEL_WIDTH + NUMBER_WIDTH - 4, y}, TEXT_LABEL, ALIGN_RIGHT,
                     numeral(bits.of[use], 0).text);
        for (unsigned bit = 0; bit < bits.of[use]; bit++)
            canvas->box(canvas,
                        (Spot){LABEL_WIDTH + NUMBER_WIDTH + bit * pitch, y - BIT_HEIGHT / 2.0},
                        (Spot){pitch - 0.8, BIT_HEIGHT}, ink_of_series(panel));
    }
}

Picture plot_bits(const MemoryResults *memory) {
    const Study *study = &memory->study;
    Picture picture = {.subject = memory,
                       .height = TOP + ROW * BITS_USES + 4,
                       .draw = draw,
                       .caption = {"What one cell holds. Each stroke is a bit."}};
    while (picture.panel_count < MOST_PANELS && picture.panel_count < study->variant_count &&
           cell_bits(&study->variants[picture.panel_count]).total > 0)
        picture.panel_count++;
    return picture;
}
