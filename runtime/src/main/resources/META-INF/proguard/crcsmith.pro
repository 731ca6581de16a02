# JSpecify's annotations are needed only to compile Crcsmith itself.
-dontwarn org.jspecify.annotations.**

# A VarHandle's methods take any signature, which ProGuard does not know.
-dontwarn java.lang.invoke.VarHandle

# The optional native kernel is found by name, and so are its native methods.
-keep class io.crcsmith.kernel.** { *; }
-dontnote io.crcsmith.**
-dontwarn java.lang.invoke.MethodHandle
