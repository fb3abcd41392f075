/*
 * The baseline of the simulation benchmark: a plain loop for one model. Two out of three channels (DN, mean 150 h, CV 1)
 * with a voter (DN, mean 500 h, CV 1). Usage: voted HISTORIES [repair]; a channel's repair is DN, mean 50 h, CV 1.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t state = 1;

/* SplitMix64, as in the engine. */
static inline double uniform(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return (double)((z ^ z >> 31) >> 11) * 0x1p-53;
}

/* Marsaglia's polar method, which gives two at a time. */
static inline double normal(void) {
  static double spare;
  static int ready;
  if (ready) {
    ready = 0;
    return spare;
  }
  double x, y, s;
  do {
    x = 2 * uniform() - 1;
    y = 2 * uniform() - 1;
    s = x * x + y * y;
  } while (s >= 1 || s == 0);
  s = sqrt(-2 * log(s) / s);
  spare = y * s;
  ready = 1;
  return x * s;
}

static inline double dn(double mean) {
  double z = normal(), half = z * z / 2;
  double larger = 1 + half + sqrt(half * (half + 2));
  return uniform() * (1 + larger) < 1 ? mean * larger : mean / larger;
}

static inline double least(double a, double b) { return a < b ? a : b; }
static inline double most(double a, double b) { return a > b ? a : b; }

static double unrepaired(void) {
  double a = dn(150), b = dn(150), c = dn(150);
  return least(most(least(a, b), least(most(a, b), c)), dn(500));
}

static double repaired(void) {
  double fails[3] = {dn(150), dn(150), dn(150)}, voter = dn(500);
  for (;;) {
    int first = fails[1] < fails[0];
    if (fails[2] < fails[first]) first = 2;
    if (voter < fails[first]) return voter;
    double back = fails[first] + dn(50);
    double next = least(voter, least(fails[(first + 1) % 3], fails[(first + 2) % 3]));
    if (next < back) return next;
    fails[first] = back + dn(150);
  }
}

int main(int count, char **arguments) {
  long histories = atol(arguments[1]);
  double sum = 0, squares = 0;
  for (long i = 0; i < histories; i++) {
    double life = count > 2 ? repaired() : unrepaired();
    sum += life;
    squares += life * life;
  }
  double mean = sum / histories;
  printf("mean %.3f h, CV %.4f\n", mean, sqrt(squares / histories - mean * mean) / mean);
  return 0;
}
