package org.kneepoint.circuit.dynamic;

/**
 * The coefficients of an L-stable Rosenbrock method, in the form of Hairer and Wanner (1996) that needs no product with the Jacobian.
 *
 * @param moves how far each stage's state lies along the earlier stages. The last row gives the step itself
 * @param carries what each stage's right side takes of the earlier stages, over the step's length
 * @param errors the weights of the stages in the step's error
 */
record RosenbrockMethod(double gamma, double[][] moves, double[][] carries, double[] errors) {
    /** Of fourth order, if the Jacobian is the true one. */
    static final RosenbrockMethod RODAS = new RosenbrockMethod(
            0.25,
            new double[][] {
                {},
                {1.544},
                {0.9466785280815826, 0.2557011698983284},
                {3.314825187068521, 2.896124015972201, 0.9986419139977817},
                {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
                {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1},
                {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1, 1}
            },
            new double[][] {
                {},
                {-5.6688},
                {-2.430093356833875, -0.2063599157091915},
                {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
                {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
                {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
            },
            new double[] {0, 0, 0, 0, 0, 1});

    /** Of second order with any Jacobian (Verwer, Spee, Blom and Hundsdorfer, 1999). Its error is that of its first stage. */
    static final RosenbrockMethod ROS2 = twoStages(1 - Math.sqrt(0.5));

    private static RosenbrockMethod twoStages(double gamma) {
        double half = 0.5 / gamma;
        return new RosenbrockMethod(
                gamma,
                new double[][] {{}, {2 * half}, {3 * half, half}},
                new double[][] {{}, {-4 * half}},
                new double[] {half, half});
    }

    int stages() {
        return carries.length;
    }
}
