/* Times CHOLMOD, with AMD, on a matrix written by WriteShape.java.
 *
 *     cholmod_driver MATRIX RUNS
 *
 * Prints one line for each run of order + factor + solve, or, if RUNS is 0, only the size of AMD's factor.
 */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void require(int condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "cholmod_driver: %s\n", what);
        exit(1);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* The rows of the lower triangle in the file are the columns of the upper one here. */
static cholmod_sparse *read_matrix(const char *path, cholmod_common *common) {
    FILE *file = fopen(path, "rb");
    int counts[2];
    require(file && fread(counts, sizeof(int), 2, file) == 2, "cannot read the matrix");
    size_t size = counts[0], entries = counts[1];
    cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, entries, 1, 1, 1, CHOLMOD_REAL, common);
    require(matrix && fread(matrix->p, sizeof(int), size + 1, file) == size + 1
                && fread(matrix->i, sizeof(int), entries, file) == entries
                && fread(matrix->x, sizeof(double), entries, file) == entries,
            "the matrix is cut short");
    fclose(file);
    return matrix;
}

static void run(cholmod_sparse *matrix, cholmod_common *common) {
    cholmod_dense *load = cholmod_ones(matrix->nrow, 1, CHOLMOD_REAL, common);
    double started = now();
    cholmod_factor *factor = cholmod_analyze(matrix, common);
    double ordered = now();
    require(factor && cholmod_factorize(matrix, factor, common) && common->status == CHOLMOD_OK, "cannot factor");
    double factored = now();
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, load, common);
    double solved = now();
    require(solution != NULL, "cannot solve");
    double sum = 0;
    for (size_t row = 0; row < matrix->nrow; row++) {
        sum += ((double *) solution->x)[row];
    }
    printf("order=%.3f factor=%.3f solve=%.3f nonzeros=%.0f operations=%.3e sum=%.9e\n", ordered - started,
           factored - ordered, solved - factored, common->lnz, common->fl, sum);
    cholmod_free_dense(&solution, common);
    cholmod_free_dense(&load, common);
    cholmod_free_factor(&factor, common);
}

int main(int count, char **arguments) {
    require(count == 3, "usage: cholmod_driver MATRIX RUNS");
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_AMD;
    cholmod_sparse *matrix = read_matrix(arguments[1], &common);
    int runs = atoi(arguments[2]);
    if (runs == 0) {
        common.supernodal = CHOLMOD_SIMPLICIAL;
        require(cholmod_analyze(matrix, &common) != NULL, "cannot order");
        printf("nonzeros=%.0f operations=%.3e\n", common.lnz, common.fl);
    }
    for (int done = 0; done < runs; done++) {
        run(matrix, &common);
    }
    return 0;
}
