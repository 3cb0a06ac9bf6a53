/* A material of several pieces in plain C. Each cell blends the pieces' coefficients with no branch, so gcc
   vectorises the loops. The number of pieces and the extra terms are fixed at compile time, which favours C. */
#include <math.h>

typedef struct {
  double a, b, c, d, cube, root, inverse, root3, min, max, max_h, max_s, h0, s0, min_h, slope;
} piece;

#define INLINE static inline __attribute__((always_inline))

INLINE double cp(piece p, double t, double r, int extra) {
  double usual = p.a + t * (p.b + p.d * t) + p.c * r * r;
  return extra ? usual + p.cube * t * t * t + sqrt(r) * (p.root + p.root3 * r) + p.inverse * r : usual;
}

INLINE double h(piece p, double t, double r, int extra) {
  double usual = p.h0 + t * (p.a + t * (p.b / 2 + t * (p.d / 3))) - p.c * r;
  return extra ? usual + t * (p.cube / 4 * t * t * t + 2 * sqrt(r) * (p.root - p.root3 * r)) + p.inverse * log(t) : usual;
}

INLINE double s(piece p, double t, double r, int extra) {
  double usual = p.s0 + p.a * log(t) + t * (p.b + t * (p.d / 2)) - p.c / 2 * r * r;
  return extra ? usual + p.cube / 3 * t * t * t - sqrt(r) * (2 * p.root + p.root3 / 1.5 * r) - p.inverse * r : usual;
}

void pieces_prepare(int count, piece *k) {
  for (piece *p = k; p < k + count; p++) {
    p->h0 = p->s0 = 0;
    p->h0 = p->max_h - h(*p, p->max, 1 / p->max, 1);
    p->s0 = p->max_s - s(*p, p->max, 1 / p->max, 1);
    p->min_h = h(*p, p->min, 1 / p->min, 1);
    p->slope = (p->max - p->min) / (p->max_h - p->min_h);
  }
}

#define TAKE(field) p.field = past ? next.field : p.field
INLINE piece blend(const piece *k, int count, double x, int by_enthalpy) {
  piece p = k[0];
#pragma GCC unroll 12
  for (int j = 1; j < count; j++) {
    const piece next = k[j];
    const int past = x > (by_enthalpy ? k[j - 1].max_h : k[j - 1].max);
    TAKE(a), TAKE(b), TAKE(c), TAKE(d), TAKE(cube), TAKE(root), TAKE(inverse), TAKE(root3);
    TAKE(min), TAKE(h0), TAKE(s0), TAKE(min_h), TAKE(slope);
  }
  return p;
}

/* Three Newton steps from a straight line are as few as these pieces need. */
INLINE double temperature(piece p, double enthalpy, int extra) {
  const double sought = fmax(enthalpy, p.min_h);
  double t = p.min + p.slope * (sought - p.min_h);
#pragma GCC unroll 3
  for (int step = 0; step < 3; step++) t -= (h(p, t, 1 / t, extra) - sought) / cp(p, t, 1 / t, extra);
  return t;
}

#define LOOP(pieces, has_extra, by_enthalpy, body) { \
    const int count = pieces, extra = has_extra; \
    piece k[pieces]; \
    for (int j = 0; j < count; j++) k[j] = given[j]; \
    for (int i = 0; i < n; i++) { \
      const double t = x[i], r = 1 / t; \
      const piece p = blend(k, count, t, by_enthalpy); \
      body; \
    } \
  }

#define FUNCTION(name, by_enthalpy, body) \
  void name(int kind, const piece *restrict given, const double *restrict x, double *restrict first, \
            double *restrict second, double *restrict third, int n) { \
    if (kind == 0) LOOP(4, 0, by_enthalpy, body) \
    if (kind == 1) LOOP(12, 0, by_enthalpy, body) \
    if (kind == 2) LOOP(4, 1, by_enthalpy, body) \
  }

FUNCTION(pieces_cp, 0, first[i] = cp(p, t, r, extra))
FUNCTION(pieces_h, 0, first[i] = h(p, t, r, extra))
FUNCTION(pieces_s, 0, first[i] = s(p, t, r, extra))
FUNCTION(pieces_all, 0, first[i] = cp(p, t, r, extra); second[i] = h(p, t, r, extra); third[i] = s(p, t, r, extra))
FUNCTION(pieces_state, 1, first[i] = temperature(p, t, extra);
         second[i] = fmin(1, fmax(0, (t - k[count - 2].max_h) / (k[count - 1].min_h - k[count - 2].max_h))))
