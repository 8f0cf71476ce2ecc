"""What is wrong with rows, or worth a remark."""
