"""Small systems of linear equations."""


def solve(augmented: list[list[float]]) -> list[float]:
    """Gauss-Jordan elimination. The matrix must be positive definite, so it needs no pivoting."""
    for index in range(len(augmented)):
        pivot_row = [value / augmented[index][index] for value in augmented[index]]
        augmented = [
            [value - row[index] * pivot for value, pivot in zip(row, pivot_row, strict=True)]
            for row in augmented
        ]
        augmented[index] = pivot_row
    return [row[-1] for row in augmented]
