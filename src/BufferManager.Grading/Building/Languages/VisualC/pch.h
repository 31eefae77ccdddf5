/* Stands in for a header of a Visual Studio project. visual-c.h has included what a program needs from it. */
