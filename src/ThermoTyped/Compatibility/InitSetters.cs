#if NET
// A program that was built against the .NET Standard library names that one's copy of this type in each init setter.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
#endif
