# JSpecify's annotations are needed only to compile Crcsmith itself.
-dontwarn org.jspecify.annotations.**

# A VarHandle's methods take any signature, which ProGuard does not know.
-dontwarn java.lang.invoke.VarHandle
