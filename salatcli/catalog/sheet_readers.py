"""Readers of the options that dress a sheet for the congregation."""

from salatcli.catalog import option_readers as read

line = read.title
labels = read.text
paper = read.choice(("a4", "letter"))
