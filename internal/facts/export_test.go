package facts

import "slices"

// TagsWithRoles lets a test that imports package components see the lists.
var TagsWithRoles = slices.Concat(views, widgets)
