package dev.segcom.devices.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Register;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegisterBitsTest {
  @ParameterizedTest
  @EnumSource
  void eachRegisterHasABitOfItsOwn(Register register) {
    assertThat(RegisterBits.list(RegisterBits.of(register))).containsExactly(register);
  }
}
