origin = {x = 0, y = 0}

getX r = r.x

-- The order of the fields does not matter.
norm r = r.y * r.y + r.x * r.x

lift r = {z = 0} <+ r

forgetX r = r \\ {x = r.x}

rename r = {y = r.x} <+ forgetX r

-- Unlike `modify`, this may change the type of the field.
setX :: b -> {x : a | r} -> {x : b | r}
setX v r = {x = v} <+ forgetX r

choose c r s = if c then {x = 1} <+ r else {y = True} <+ s

point = setX "left" (lift origin)
