package org.kneepoint.circuit.netlist;

/** Solves a small linear system by Gaussian elimination with row pivoting. A library's would allocate at each step. */
public final class LuSolver {
    private final int size;
    private final double[][] matrix;
    private final int[] pivots;

    public LuSolver(int size) {
        this.size = size;
        matrix = new double[size][size];
        pivots = new int[size];
    }

    /** Returns a row of the matrix, for the caller to fill before {@link #factorise}. */
    public double[] row(int index) {
        return matrix[index];
    }

    public void factorise() {
        for (int column = 0; column < size; column++) {
            int pivot = column;
            for (int row = column + 1; row < size; row++) {
                pivot = Math.abs(matrix[row][column]) > Math.abs(matrix[pivot][column]) ? row : pivot;
            }
            pivots[column] = pivot;
            double[] top = matrix[pivot];
            matrix[pivot] = matrix[column];
            matrix[column] = top;
            for (int row = column + 1; row < size; row++) {
                matrix[row][column] /= top[column];
                for (int j = column + 1; j < size; j++) {
                    matrix[row][j] -= matrix[row][column] * top[j];
                }
            }
        }
    }

    /** Replaces a right-hand side by the solution, which is not finite if the matrix is singular. */
    public void solve(double[] b) {
        for (int row = 0; row < size; row++) {
            double sum = b[pivots[row]];
            b[pivots[row]] = b[row];
            for (int j = 0; j < row; j++) {
                sum -= matrix[row][j] * b[j];
            }
            b[row] = sum;
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int j = row + 1; j < size; j++) {
                b[row] -= matrix[row][j] * b[j];
            }
            b[row] /= matrix[row][row];
        }
    }
}
