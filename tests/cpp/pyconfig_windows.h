// The type sizes of 64-bit Windows, with which Python's headers let the bindings be compiled there.
#pragma once

#define MS_WINDOWS
#define MS_WIN64
#define NT_THREADS
#define HAVE_DECLSPEC_DLL
#define HAVE_STDDEF_H
#define HAVE_WCHAR_H
#define HAVE_SSIZE_T 1
#define HAVE_ERRNO_H
#define SIZEOF_WCHAR_T 2
#define SIZEOF_INT 4
#define SIZEOF_LONG 4
#define SIZEOF_LONG_LONG 8
#define SIZEOF_SIZE_T 8
#define SIZEOF_VOID_P 8

#include <sys/types.h>
