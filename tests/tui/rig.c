/* The screen on a canvas. */
#include "tui/rig.h"

#include "base/random.h"
#include "support/maps.h"

#include <math.h>

Map rig_shipped(const char *name) {
    const char *path = text_of("%s/maps/%s", getenv("FOGPATH_SOURCE"), name);
    Error error;
    Notice notice;
    Map map;
    MapList *maps = map_list_open(&path, 1, &(LoadOptions){0}, &error);
    ck_assert_msg(maps != NULL && map_list_load(maps, 0, &map, &notice, &error), "%s", error.text);
    map_list_close(maps);
    return map;
}

void rig_open(Rig *rig, Map map, const char *spec, Point window) {
    ScreenSetup setup = {
        .map = map, .read_with = "", .spec = spec_of(spec), .spec_chosen = true, .rate = INFINITY};
    Error error;
    rig->canvas = (ScreenCanvas){.depth = MANY_COLOURS};
    ck_assert(canvas_resize(&rig->canvas, window.x, window.y));
    ck_assert_msg(app_init(&rig->app, &setup, &error), "%s", error.text);
    draw_app(&rig->app, &rig->canvas);
}

void rig_close(Rig *rig) {
    app_free(&rig->app);
    canvas_free(&rig->canvas);
}

void rig_give(Rig *rig, Input input) {
    Playback *playback = &rig->app.playback;
    dispatch(&rig->app, input);
    while (playback->mode == MODE_PLAYING ? playback_is_replaying(playback)
                                          : playback_next_work(playback) == 0)
        playback_work(playback, 1);
    draw_app(&rig->app, &rig->canvas);
}

static const char *text_on(const ScreenCanvas *canvas) {
    char *text = calloc((size_t)(canvas->width + 1) * (size_t)canvas->height + 1, 1);
    ck_assert_ptr_nonnull(text);
    char *next = text;
    for (int32_t i = 0; i < canvas->width * canvas->height; i++) {
        *next++ = (char)(canvas->glyphs[i].character < 0x80 ? canvas->glyphs[i].character : '%');
        if ((i + 1) % canvas->width == 0)
            *next++ = '\n';
    }
    const char *kept = text_of("%s", text);
    free(text);
    return kept;
}

const char *rig_text(Rig *rig) {
    draw_app(&rig->app, &rig->canvas);
    return text_on(&rig->canvas);
}

const char *rig_press(Rig *rig, int key) {
    rig_give(rig, (Input){.key = key});
    return text_on(&rig->canvas);
}

const char *rig_type(Rig *rig, const char *keys) {
    if (*keys == '\0')
        return rig_text(rig);
    for (; *keys != '\0'; keys++)
        rig_give(rig, (Input){.key = *keys});
    return text_on(&rig->canvas);
}

uint64_t rig_hash(const Rig *rig) {
    uint64_t hash = 0;
    for (int32_t i = 0; i < rig->canvas.width * rig->canvas.height; i++) {
        const Glyph glyph = rig->canvas.glyphs[i];
        hash =
            random_mix(hash + ((uint64_t)glyph.character * ROLE_COUNT + glyph.role) * ROLE_COUNT +
                       glyph.upper);
    }
    return hash;
}

Viewport rig_viewport(const Rig *rig, Pane pane) {
    const Layout layout = app_layout(&rig->app);
    const MapView view = app_view_in(&rig->app, pane, &layout);
    return view_through(&view, layout.rooms[pane]);
}

Point rig_place(const Rig *rig, Pane pane, Point node) {
    const Viewport port = rig_viewport(rig, pane);
    const Point at = viewport_character(&port, node);
    return (Point){port.rect.x + at.x, port.rect.y + at.y};
}

Glyph rig_glyph(const Rig *rig, Point at) {
    return rig->canvas.glyphs[at.y * rig->canvas.width + at.x];
}

int rig_count(const Rig *rig, Pane pane, ColourRole role) {
    const Rect rect = rig_viewport(rig, pane).rect;
    int count = 0;
    for (Point at = {0, rect.y}; at.y < rect.y + rect.height; at.y++) {
        for (at.x = rect.x; at.x < rect.x + rect.width; at.x++) {
            const Glyph glyph = rig_glyph(rig, at);
            if (glyph.role == role || glyph.upper == role)
                count++;
        }
    }
    return count;
}
