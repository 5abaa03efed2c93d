package org.gusset.internal.sparse.cholesky;

/** The kernel in scalar arithmetic, with a tile in registers. It avoids fused multiply-add, which some machines emulate. */
final class PlainKernel implements Kernel {
    @Override
    public int stripRows() {
        return 4;
    }

    @Override
    public void subtractProduct(double[] front, int c, int a, double[] panel, int b, int depth) {
        // Half a tile at a time fits in sixteen registers.
        subtractHalf(front, c, a, panel, b, depth);
        subtractHalf(front, c + 8, a, panel, b + 2, depth);
    }

    private static void subtractHalf(double[] front, int c, int a, double[] panel, int b, int depth) {
        double c00 = 0;
        double c10 = 0;
        double c20 = 0;
        double c30 = 0;
        double c01 = 0;
        double c11 = 0;
        double c21 = 0;
        double c31 = 0;
        for (int p = 0; p < 4 * depth; p += 4) {
            double b0 = panel[b + p];
            double b1 = panel[b + p + 1];
            c00 += front[a + p] * b0;
            c01 += front[a + p] * b1;
            c10 += front[a + p + 1] * b0;
            c11 += front[a + p + 1] * b1;
            c20 += front[a + p + 2] * b0;
            c21 += front[a + p + 2] * b1;
            c30 += front[a + p + 3] * b0;
            c31 += front[a + p + 3] * b1;
        }
        front[c] -= c00;
        front[c + 1] -= c10;
        front[c + 2] -= c20;
        front[c + 3] -= c30;
        front[c + 4] -= c01;
        front[c + 5] -= c11;
        front[c + 6] -= c21;
        front[c + 7] -= c31;
    }

    @Override
    public void divide(double[] front, int c, double[] panel, int d) {
        for (int i = c; i < c + 4; i++) {
            double x0 = front[i] * panel[d];
            double x1 = (front[i + 4] - x0 * panel[d + 1]) * panel[d + 5];
            double x2 = (front[i + 8] - x0 * panel[d + 2] - x1 * panel[d + 6]) * panel[d + 10];
            double x3 = (front[i + 12] - x0 * panel[d + 3] - x1 * panel[d + 7] - x2 * panel[d + 11]) * panel[d + 15];
            front[i] = x0;
            front[i + 4] = x1;
            front[i + 8] = x2;
            front[i + 12] = x3;
        }
    }
}
