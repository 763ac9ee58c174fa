<!-- Imported only for what the compiler adds to it. -->
