"""Matrix products and factorisations of stacked matrices, on whichever BLAS is there.

Some installers build NumPy without BLAS, which makes it tens of times slower, while their SciPy has
one. SciPy's Python wrappers hold the interpreter's lock, so its routines are then called through
the function pointers that it exports for Cython.
"""

from __future__ import annotations

import ctypes
import threading
from contextlib import nullcontext
from functools import cache, wraps
from timeit import repeat
from typing import Any, Callable

import numpy as np
import scipy.linalg
from scipy.linalg import blas, cython_blas, cython_lapack

# Below this many multiplications a foreign call costs more than NumPy's plain loop.
_FEWEST_PRODUCTS = 3000
_STAND_IN = threading.Lock()
# For each of NumPy's precisions: BLAS's letter for it, and the number 1.
_ONES = {"d": ("d", ctypes.c_double(1)), "f": ("s", ctypes.c_float(1))}


@cache
def numpy_has_blas() -> bool:
    """Time a small product, since NumPy's account of its build changes between versions."""
    square = np.ones((64, 64), order="F")
    own, other = (
        min(repeat(product, number=1, repeat=5))
        for product in (lambda: square @ square, lambda: blas.dgemm(1.0, square, square))
    )
    return own < 4 * other


def _in_turn(routine: Any) -> Callable[..., Any]:
    """NumPy's stand-in for LAPACK has static variables: two threads in it corrupt the memory."""

    @wraps(routine)
    def call(*arguments: Any, **options: Any) -> Any:
        with nullcontext() if numpy_has_blas() else _STAND_IN:
            return routine(*arguments, **options)

    return call


#: NumPy's routines of these names, safe on threads. They serve small or rare problems.
cond, eigvalsh = map(_in_turn, (np.linalg.cond, np.linalg.eigvalsh))
inv, lstsq, pinv = map(_in_turn, (np.linalg.inv, np.linalg.lstsq, np.linalg.pinv))
qr, solve, svd = map(_in_turn, (np.linalg.qr, np.linalg.solve, np.linalg.svd))
_small_cholesky = _in_turn(np.linalg.cholesky)


def matmul(first: np.ndarray, second: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """`first @ second`.

    >>> matmul(np.eye(2), np.array([[1.0], [2.0]])).tolist()
    [[1.0], [2.0]]
    """
    if numpy_has_blas() or min(first.ndim, second.ndim) < 2:
        return np.matmul(first, second, out=out)
    (rows, inner), columns = first.shape[-2:], second.shape[-1]
    kind = np.result_type(first, second)
    if rows * inner * columns < _FEWEST_PRODUCTS or kind.char not in "fd":
        return np.matmul(first, second, out=out)
    stack = np.broadcast_shapes(first.shape[:-2], second.shape[:-2])
    result = np.empty((*stack, rows, columns), kind)
    # BLAS reads a row-major matrix as its transpose, and (A B)' = B' A'.
    (right, right_flag, right_step), (left, left_flag, left_step) = (
        _operand(each.astype(kind, copy=False)) for each in (second, first)
    )
    sizes = np.array([columns, rows, inner, right_step, left_step], np.intc)
    factors = np.array([1, 0], kind)
    m, n, k, right_step, left_step = _addresses(sizes[:, None, None], (5,))
    one, zero = _addresses(factors[:, None, None], (2,))
    gemm = _routine(cython_blas, "dgemm" if kind.char == "d" else "sgemm", 13)
    for a, b, c in zip(*(_addresses(each, stack) for each in (right, left, result))):
        gemm(right_flag, left_flag, m, n, k, one, a, right_step, b, left_step, zero, c, m)
    if out is None:
        return result
    out[...] = result
    return out


def cholesky(matrices: np.ndarray) -> np.ndarray:
    """The lower factors, from the lower triangles. Raises NumPy's `LinAlgError`."""
    size = matrices.shape[-1]
    if numpy_has_blas() or size < 8:
        return _small_cholesky(matrices)
    # Column-major copies, because the lower factorisation is the quicker one.
    factors = np.triu(np.swapaxes(matrices, -1, -2)).astype(float, order="C", copy=False)
    numbers = np.array([size, 0], np.intc)
    (n, status), potrf = (
        _addresses(numbers[:, None, None], (2,)),
        _routine(cython_lapack, "dpotrf", 5),
    )
    for factor in _addresses(factors, factors.shape[:-2]):
        potrf(b"L", n, factor, n, status)
        if numbers[1]:
            raise np.linalg.LinAlgError("Matrix is not positive definite")
    return np.swapaxes(factors, -1, -2)


def eigh(matrices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Ascending eigenvalues of symmetric matrices, and their eigenvectors as columns."""
    if numpy_has_blas():
        values, vectors = np.linalg.eigh(matrices)
        return values, vectors
    size, stack = matrices.shape[-1], matrices.shape[:-2]
    vectors, values = np.array(matrices, float, order="C"), np.empty((*stack, 1, size))
    work, counts = np.empty(1 + 64 * size + 2 * size**2), np.empty(3 + 5 * size, np.intc)
    numbers = np.array([size, len(work), len(counts), 0], np.intc)
    n, work_size, counts_size, status = _addresses(numbers[:, None, None], (4,))
    space = work.ctypes.data, work_size, counts.ctypes.data, counts_size
    syevd = _routine(cython_lapack, "dsyevd", 11)
    for matrix, spectrum in zip(_addresses(vectors, stack), _addresses(values, stack)):
        syevd(b"V", b"L", n, matrix, n, spectrum, *space, status)
        if numbers[3]:
            raise np.linalg.LinAlgError("Eigenvalues did not converge")
    return values[..., 0, :], np.swapaxes(vectors, -1, -2)


def triangular_root(matrix: np.ndarray) -> np.ndarray:
    """R of the QR factorisation: a triangle with R' R = matrix' matrix."""
    if numpy_has_blas():
        return np.asarray(np.linalg.qr(matrix, "r"))
    return scipy.linalg.qr(matrix, mode="r", check_finite=False)[0][: matrix.shape[1]]


def factorise(matrix: np.ndarray) -> bool:
    """Overwrite one triangle of a row-major K with its Cholesky factor, for `triangular_solve`.

    False if K is not positive definite.
    """
    size, status = ctypes.byref(ctypes.c_int(len(matrix))), ctypes.c_int(0)
    _routine(cython_lapack, "dpotrf", 5)(b"L", size, matrix.ctypes.data, size, ctypes.byref(status))
    return status.value == 0


def invert_factor(matrix: np.ndarray) -> bool:
    """Do what `factorise` does, and invert the factor, for `triangular_product`."""
    if is_definite := factorise(matrix):
        size, status = (ctypes.byref(ctypes.c_int(each)) for each in (len(matrix), 0))
        _routine(cython_lapack, "dtrtri", 6)(b"L", b"N", size, matrix.ctypes.data, size, status)
    return is_definite


def invert_triangles(lower: np.ndarray) -> np.ndarray:
    """Return the inverses of stacked lower triangles, in their place where the layout allows."""
    lower, status = np.require(lower, float, ("C", "W")), ctypes.byref(ctypes.c_int(0))
    size, trtri = ctypes.byref(ctypes.c_int(lower.shape[-1])), _routine(cython_lapack, "dtrtri", 6)
    first, stride = lower.ctypes.data, lower.shape[-1] ** 2 * lower.itemsize
    for address in range(first, first + lower.nbytes, stride):
        trtri(b"U", b"N", size, address, size, status)
    return lower


def triangular_product(inverse: np.ndarray, rows: np.ndarray, transpose: bool) -> np.ndarray:
    """L^-1 b, or L^-T b, for each row b. It overwrites the rows where their layout allows.

    NumPy has no such product, and a full one takes twice as long.
    """
    return _triangular("trmm", inverse, rows, transpose)


def triangular_solve(factor: np.ndarray, rows: np.ndarray, transpose: bool) -> np.ndarray:
    """Do the same from L' itself, in either layout, and in its precision."""
    return _triangular("trsm", factor, rows, transpose)


def _triangular(name: str, matrix: np.ndarray, rows: np.ndarray, transpose: bool) -> np.ndarray:
    if not (rows.flags.carray and rows.dtype == matrix.dtype):
        rows = np.array(rows, matrix.dtype, order="C")
    # BLAS reads a row-major L' as L.
    half, flag = (b"L", transpose) if matrix.flags.c_contiguous else (b"U", not transpose)
    letter, one = _ONES[matrix.dtype.char]
    count, size = (ctypes.byref(ctypes.c_int(each)) for each in rows.shape)
    _routine(cython_blas, letter + name, 11)(
        *(b"L", half, b"T" if flag else b"N", b"N", size, count),
        *(ctypes.byref(one), matrix.ctypes.data, size, rows.ctypes.data, size),
    )
    return rows


def _operand(matrices: np.ndarray) -> tuple[np.ndarray, bytes, int]:
    """The matrices in a layout that BLAS reads, whether to transpose them, and their stride."""
    for flag, view in ((b"N", matrices), (b"T", np.swapaxes(matrices, -1, -2))):
        step, rest = divmod(view.strides[-2], view.itemsize)
        if view.strides[-1] == view.itemsize and step >= view.shape[-1] and not rest:
            return matrices, flag, step
    return np.array(matrices, order="C"), b"N", matrices.shape[-1]


def _addresses(matrices: np.ndarray, stack: tuple[int, ...]) -> list[int]:
    """Return each matrix's address in memory, with the leading axes broadcast to `stack`."""
    strides = np.broadcast_to(matrices, (*stack, *matrices.shape[-2:])).strides
    found = np.array(matrices.ctypes.data, np.int64)
    for count, stride in zip(stack, strides):
        found = found[..., None] + np.arange(count, dtype=np.int64) * stride
    return found.ravel().tolist()


@cache
def _routine(module: Any, name: str, arguments: int) -> Any:
    """A Fortran routine, all of whose arguments are addresses. Calling it releases the lock."""
    capsule, api = module.__pyx_capi__[name], ctypes.pythonapi
    get_name = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", api))
    get_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", api)
    )
    kind = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)
    return kind(get_pointer(capsule, get_name(capsule)))
