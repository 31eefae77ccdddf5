/* Takes the place of system() on Windows. Commands such as pause and chcp would print to the program's output, and Linux lacks them. */
#ifdef __cplusplus
extern "C"
#endif
int __wrap_system(const char *command) { return command != 0; }
