# A beam's bars in other layers. Without the design moment on their face, no check can prove the new depth.
moves:
  bottom_layers:
    fields: [bars_bottom]
    when: kind == "beam" and given(M) and M > 0
    only_for: [clear_spacing, flexure, crack_width, deflection]
    first_for: [clear_spacing]
    layers: [1, 2, 3]
    clears: [a_bottom]
    fits: gap_bottom >= layer_gap
  bottom_layers_unproved:
    fields: [bars_bottom]
    when: kind == "beam" and not (given(M) and M > 0)
    only_for: [clear_spacing]
    first_for: [clear_spacing]
    layers: [2, 3]
    clears: [a_bottom]
    caveat: {en: The effective depth changes; check the bottom steel against its design moment., zh: 有效高度随之改变，应按设计弯矩复核下部纵筋。}
  top_layers:
    fields: [bars_top]
    when: kind == "beam" and given(M) and M < 0
    only_for: [clear_spacing, flexure, crack_width, deflection]
    first_for: [clear_spacing]
    layers: [1, 2, 3]
    clears: [a_top]
    fits: gap_top >= layer_gap(bars_bottom = bars_top)
    local: true
  top_layers_unproved:
    fields: [bars_top]
    when: kind == "beam" and not (given(M) and M < 0)
    only_for: [clear_spacing]
    first_for: [clear_spacing]
    layers: [2, 3]
    clears: [a_top]
    local: true
    caveat: {en: The effective depth changes; check the top steel against its design moment., zh: 有效高度随之改变，应按设计弯矩复核上部纵筋。}
  left_support_layers:
    fields: [bars_left]
    when: given(bars_left)
    only_for: [clear_spacing]
    first_for: [clear_spacing]
    layers: [2, 3]
    local: true
    caveat: {en: The effective depth changes; check the top steel against its design moment., zh: 有效高度随之改变，应按设计弯矩复核上部纵筋。}
  right_support_layers:
    fields: [bars_right]
    when: given(bars_right)
    only_for: [clear_spacing]
    first_for: [clear_spacing]
    layers: [2, 3]
    local: true
    caveat: {en: The effective depth changes; check the top steel against its design moment., zh: 有效高度随之改变，应按设计弯矩复核上部纵筋。}
