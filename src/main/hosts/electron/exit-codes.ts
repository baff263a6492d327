/** The window started and refused to go on, having said why. The browser would refuse for the same reason. */
export const EXIT_REFUSED = 3
