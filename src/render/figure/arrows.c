/* A figure's arrows, from each node to its parent. */
#include "render/figure/arrows.h"

#include "render/figure/values.h"

/* In pixels. */
enum { HEAD = 8, PAST_BOX = 26 };

#define INK " stroke='" SVG_INK "' stroke-width='1.2'"

/* The head stays close to the child, where it is plain whose arrow it is. If the parent is far, a
 * thin line goes on from the tip, by way of the bend. */
typedef struct {
    Spot tail, tip;
    bool goes_on;
    Spot bend, end;
} Arrow;

static Spot heading_of(Spot from, Spot to) {
    const double distance = hypot(to.x - from.x, to.y - from.y);
    return (Spot){(to.x - from.x) / distance, (to.y - from.y) / distance};
}

static Spot along(Spot from, Spot heading, double distance) {
    return (Spot){from.x + heading.x * distance, from.y + heading.y * distance};
}

/* How far a line from a vertex runs inside its box. */
static double within_box(const Scene *scene, Point vertex, Spot heading) {
    Box box;
    if (!values_box(scene, vertex, &box))
        return 0;
    const double across = fabs(heading.x > 0 ? box.right : box.left);
    const double down = fabs(heading.y > 0 ? box.bottom : box.top);
    return 1 / fmax(fabs(heading.x) / across, fabs(heading.y) / down);
}

static Arrow arrow_of_vertex(const Scene *scene, Point child, Point parent) {
    const Spot from = scene_node_pixel(scene, child), to = scene_node_pixel(scene, parent);
    const Spot heading = heading_of(from, to);
    const double leaves = within_box(scene, child, heading);
    const double arrives =
        hypot(to.x - from.x, to.y - from.y) - within_box(scene, parent, heading_of(to, from));
    return (Arrow){.tail = from,
                   .tip = along(from, heading, fmin(leaves + PAST_BOX, arrives)),
                   .goes_on = true,
                   .bend = to,
                   .end = to};
}

/* Between cells that are not neighbours, the way from the parent is diagonal and then straight. */
static Arrow arrow_of_cell(const Scene *scene, Point child, Point parent) {
    const int32_t dx = abs(child.x - parent.x), dy = abs(child.y - parent.y);
    const int32_t shorter = dx < dy ? dx : dy;
    const int32_t diagonal = dx == dy ? 0 : shorter; /* a way that is all diagonal has no bend */
    const Point bend = {parent.x + diagonal * sign_of(child.x - parent.x),
                        parent.y + diagonal * sign_of(child.y - parent.y)};
    const Spot from = scene_node_pixel(scene, child);
    const Spot heading = heading_of(from, scene_node_pixel(scene, bend));
    const bool slanting = heading.x != 0 && heading.y != 0; /* toward the numbers in a corner */
    return (Arrow){.tail = from,
                   .tip = along(from, heading, slanting ? scene->cell * 0.37 : scene->cell / 2 - 3),
                   .goes_on = dx > 1 || dy > 1,
                   .bend = scene_node_pixel(scene, bend),
                   .end = scene_node_pixel(scene, parent)};
}

static void draw_arrow(FILE *out, const Arrow *arrow, const char *thin) {
    const Spot heading = heading_of(arrow->tail, arrow->tip);
    const Spot across = {heading.y, -heading.x};
    const Spot neck = along(arrow->tip, heading, -HEAD);
    const Spot left = along(neck, across, HEAD * 0.38), right = along(neck, across, -HEAD * 0.38);
    if (arrow->goes_on)
        fprintf(out, "<path fill='none'%s d='M%.1f %.1fL%.1f %.1fL%.1f %.1f'/>\n", thin, neck.x,
                neck.y, arrow->bend.x, arrow->bend.y, arrow->end.x, arrow->end.y);
    fprintf(out, "<path d='M%.1f %.1fL%.1f %.1fM%.1f %.1fL%.1f %.1fL%.1f %.1fz'/>\n", arrow->tail.x,
            arrow->tail.y, neck.x, neck.y, arrow->tip.x, arrow->tip.y, left.x, left.y, right.x,
            right.y);
}

static void draw_all(const Scene *scene, const char *group, const char *thin) {
    fprintf(scene->out, "<g %s stroke-linejoin='round'>\n", group);
    for (size_t i = 0; i < scene_node_count(scene); i++) {
        const Point at = scene_node(scene, i);
        const Node node = run_node(scene->run, at);
        if (node.state == NODE_UNTOUCHED || !node.has_parent || point_equal(node.parent, at) ||
            run_node_is_wall(scene->run, at))
            continue;
        const Arrow arrow = scene->on_corners ? arrow_of_vertex(scene, at, node.parent)
                                              : arrow_of_cell(scene, at, node.parent);
        draw_arrow(scene->out, &arrow, thin);
    }
    fputs("</g>\n", scene->out);
}

/* An arrow between cells never lies on a wall that is drawn dark. */
void arrows_draw_casings(const Scene *scene) {
    if (scene->on_corners)
        draw_all(scene, "id='casings' fill='white' stroke='white' stroke-width='4.5'",
                 " stroke-width='3.5'");
}

void arrows_draw(const Scene *scene) {
    draw_all(scene, "id='parents'" INK, " stroke-width='0.6'");
}

void arrows_draw_one(const Scene *scene, Spot tail, Spot tip) {
    fputs("<g" INK ">\n", scene->out);
    draw_arrow(scene->out, &(Arrow){.tail = tail, .tip = tip}, "");
    fputs("</g>\n", scene->out);
}
