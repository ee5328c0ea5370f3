norm p = sqrt (p.x * p.x + p.y * p.y)

unit = {x = 1.0, y = 0.0}

one = norm unit

labelled name value = show {name = name, value = value}
