/* Loops over the functions that `export --format c` writes, as a solver would have them. */
#include "material.h"

void exported_cp(const double *restrict t, double *restrict first, double *restrict second, int n) {
  for (int i = 0; i < n; i++) first[i] = material_cp(t[i]);
}

void exported_h(const double *restrict t, double *restrict first, double *restrict second, int n) {
  for (int i = 0; i < n; i++) first[i] = material_enthalpy(t[i]);
}

void exported_state(const double *restrict h, double *restrict first, double *restrict second, int n) {
  for (int i = 0; i < n; i++) {
    first[i] = material_temperature(h[i]);
    second[i] = material_liquid_fraction(h[i]);
  }
}
