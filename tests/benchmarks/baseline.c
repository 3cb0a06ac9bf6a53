/* The library's formulas in plain C. k holds a, b, c and d of Cp = a + b T + c / T^2 + d T^2. */
#include <math.h>

#define T0 298.15
#define TERMS const double a = k[0], b = k[1], c = k[2], d = k[3]
#define CP(t, r) (a + (t) * (b + d * (t)) + c * (r) * (r))
#define H(t, r) ((t) * (a + (t) * (b / 2 + (t) * (d / 3))) - c * (r))
#define S(t, r) (a * log(t) + (t) * (b + (t) * (d / 2)) - c / 2 * (r) * (r))

void heat_capacity(const double *k, const double *restrict t, double *restrict out, int n) {
  TERMS;
  for (int i = 0; i < n; i++) out[i] = a + t[i] * (b + d * t[i]) + c / (t[i] * t[i]);
}

void enthalpy(const double *k, const double *restrict t, double *restrict out, int n) {
  TERMS, h0 = H(T0, 1 / T0);
  for (int i = 0; i < n; i++) out[i] = H(t[i], 1 / t[i]) - h0;
}

void entropy(const double *k, const double *restrict t, double *restrict out, int n) {
  TERMS, s0 = S(T0, 1 / T0);
  for (int i = 0; i < n; i++) {
    const double r = 1 / t[i];
    out[i] = S(t[i], r) - s0;
  }
}

void all(const double *k, const double *restrict t, double *restrict cp, double *restrict h, double *restrict s, int n) {
  TERMS, h0 = H(T0, 1 / T0), s0 = S(T0, 1 / T0);
  for (int i = 0; i < n; i++) {
    const double r = 1 / t[i];
    cp[i] = CP(t[i], r);
    h[i] = H(t[i], r) - h0;
    s[i] = S(t[i], r) - s0;
  }
}

/* Newton's method from a straight line, until the step is small. */
void temperature(const double *k, const double *restrict h, double *restrict out, int n) {
  TERMS, h0 = H(T0, 1 / T0), slope = (2000 - T0) / (H(2000.0, 1 / 2000.0) - h0);
  for (int i = 0; i < n; i++) {
    double t = T0 + slope * h[i], step;
    do {
      const double r = 1 / t;
      step = (H(t, r) - h0 - h[i]) / CP(t, r);
      t -= step;
    } while (fabs(step) > 1e-4);
    out[i] = t;
  }
}

/* The same with the four steps that this curve needs fixed in advance, which lets gcc vectorise it. */
void temperature_fixed(const double *k, const double *restrict h, double *restrict out, int n) {
  TERMS, h0 = H(T0, 1 / T0), slope = (2000 - T0) / (H(2000.0, 1 / 2000.0) - h0);
  for (int i = 0; i < n; i++) {
    double t = T0 + slope * h[i];
    for (int step = 0; step < 4; step++) {
      const double r = 1 / t;
      t -= (H(t, r) - h0 - h[i]) / CP(t, r);
    }
    out[i] = t;
  }
}
