/* An expansion as the program printed it. */
#include "judge/trace/follow/printed.h"

/* Returns how far printing can have moved a value, by rounding or cutting it to some decimals or to
 * some digits. A format such as %g drops trailing zeros, so what counts is the most that any value
 * of its kind has shown, or if those were all whole, of the other kind. */
static double printing_error(Precision own, Precision other, double value) {
    static const double last_place[] = {0.999, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};
    enum { FINEST = COUNT_OF(last_place) - 1, FEWEST_DIGITS = 3 };
    const int decimals = own.decimals > 0 ? own.decimals : other.decimals;
    const double by_decimals = last_place[decimals < FINEST ? decimals : FINEST];
    if (own.decimals == 0 || own.digits < FEWEST_DIGITS)
        return by_decimals;
    double by_digits = last_place[own.digits - 1 < FINEST ? own.digits - 1 : FINEST];
    for (int64_t power = 10; (double)power <= value && by_digits < 0.05; power *= 10)
        by_digits *= 10;
    return by_decimals > by_digits ? by_decimals : by_digits;
}

static PrintedValue read_value(double number, double zero, double unit, Precision own,
                               Precision other) {
    if (isnan(number))
        return (PrintedValue){.is_given = false};
    return (PrintedValue){.is_given = true,
                          .as_printed = number,
                          .length = (number - zero) / unit,
                          .error = printing_error(own, other, number) / unit};
}

Printed printed_expansion(const Follower *follower, const TraceEvent *event) {
    const Policy *policy = &follower->policy;
    const TracePrecision precision = follower->facts->precision;
    Printed printed = {.at = frame_read(policy->frame, event->at)};
    if (follower->shadow.expansions == 0)
        return printed;
    printed.has_parent = event->has_parent;
    printed.parent = frame_read(policy->frame, event->parent);
    const double zero = policy->g_from_root ? follower->root_g : 0;
    if (policy->g_matters)
        printed.g = read_value(event->g, zero, policy->unit, precision.g, precision.h);
    if (!policy->spec.algorithm->is_uninformed)
        printed.h = read_value(event->h, 0, policy->unit, precision.h, precision.g);
    return printed;
}

bool printed_agrees(const Shadow *shadow, PrintedValue value, Cost most, Cost slack) {
    if (!value.is_given)
        return true;
    const double margin = value.error + cost_length(shadow_tolerance(shadow, most));
    return value.length <= cost_length(most) + margin &&
           value.length >= cost_length(most - slack) - margin;
}

bool printed_h_agrees(const Shadow *shadow, PrintedValue value, Cost h) {
    static const double longest = 1e7; /* a longer h would not fit in a Cost */
    if (printed_agrees(shadow, value, h, 0))
        return true;
    const double weight = cost_length(shadow->metric.straight);
    const double bare = weight > 0 ? cost_length(h) / weight : 0;
    return bare > 0 && bare < longest && printed_agrees(shadow, value, cost_of_length(bare), 0);
}
