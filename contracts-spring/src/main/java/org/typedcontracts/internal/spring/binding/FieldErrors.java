package org.typedcontracts.internal.spring.binding;

import org.springframework.beans.PropertyAccessException;
import org.springframework.validation.BindingErrorProcessor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.typedcontracts.ContractViolation;

/** Keeps the message of a setter's violation out of the field error, which a form would show. */
@ControllerAdvice
public final class FieldErrors {
  private record Redacting(BindingErrorProcessor usual) implements BindingErrorProcessor {
    @Override
    public void processMissingFieldError(String field, BindingResult result) {
      usual.processMissingFieldError(field, result);
    }

    @Override
    public void processPropertyAccessException(
        PropertyAccessException failure, BindingResult result) {
      if (!(failure.getMostSpecificCause() instanceof ContractViolation)
          && !(failure.getCause() instanceof ContractViolation)) {
        usual.processPropertyAccessException(failure, result);
        return;
      }
      if (Input.violationIn(failure).isEmpty()) {
        throw failure;
      }
      String field = String.valueOf(failure.getPropertyName());
      FieldError error =
          new FieldError(
              result.getObjectName(),
              field,
              failure.getValue(),
              true,
              result.resolveMessageCodes(Input.CODE, field),
              null,
              Input.MESSAGE);
      error.wrap(failure);
      result.addError(error);
    }
  }

  FieldErrors() {}

  /** Spring calls this for each binder of a controller. */
  @InitBinder
  public void redact(WebDataBinder binder) {
    binder.setBindingErrorProcessor(new Redacting(binder.getBindingErrorProcessor()));
  }
}
