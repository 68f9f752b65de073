"""Small systems of linear equations."""


def solve(augmented: list[list[float]]) -> list[float]:
    """Gauss-Jordan elimination. The matrix must be positive definite, so it needs no pivoting."""
    for index in range(len(augmented)):
        # Each step clears the first of the columns that are left, and drops it.
        pivot, *rest = augmented[index]
        pivot_row = [value / pivot for value in rest]
        augmented = [
            [value - first * each for value, each in zip(row, pivot_row, strict=True)]
            for first, *row in augmented
        ]
        augmented[index] = pivot_row
    return [row[-1] for row in augmented]
