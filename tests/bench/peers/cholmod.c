// Orders, factorises and solves one matrix twice. Prints the second time in milliseconds, and the sum of the solution.

#include <stdio.h>
#include <suitesparse/cholmod.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

int main(int count, char **words) {
  FILE *file = count == 2 ? fopen(words[1], "rb") : NULL;
  int sizes[2];
  if (!file || fread(sizes, sizeof(int), 2, file) != 2) return 1;
  size_t order = sizes[0], entries = sizes[1];
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_AMD;
  cholmod_sparse *lower = cholmod_allocate_sparse(order, order, entries, 1, 1, -1, CHOLMOD_REAL, &common);
  if (fread(lower->p, sizeof(int), order + 1, file) != order + 1 || fread(lower->i, sizeof(int), entries, file) != entries ||
      fread(lower->x, sizeof(double), entries, file) != entries)
    return 1;
  cholmod_dense *ones = cholmod_ones(order, 1, CHOLMOD_REAL, &common);
  for (int round = 0; round < 2; round++) {
    double start = now(), total = 0;
    cholmod_factor *factor = cholmod_analyze(lower, &common);
    cholmod_factorize(lower, factor, &common);
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, ones, &common);
    double time = now() - start;
    for (size_t k = 0; k < order; k++) total += ((double *)solution->x)[k];
    if (round == 1) printf("%f %.12g\n", time, total);
    cholmod_free_dense(&solution, &common);
    cholmod_free_factor(&factor, &common);
  }
  return common.status != CHOLMOD_OK;
}
